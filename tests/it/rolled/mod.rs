//! Rolled, welded and hollow members.

mod guide;
mod sections;
