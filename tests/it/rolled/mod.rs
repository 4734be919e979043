//! Rolled, welded and hollow members.

mod sections;
