//! Snow, wind and earthquake loads.
