//! Chapter 13: connections.
