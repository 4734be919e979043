//! Hot-rolled, welded and hollow members.
