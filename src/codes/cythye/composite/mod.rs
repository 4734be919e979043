//! Chapter 12: composite members.
