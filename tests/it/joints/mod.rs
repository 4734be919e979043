//! Connections, hollow-section joints and composite members.
