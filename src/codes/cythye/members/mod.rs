//! Chapters 2, 5 and 7 to 11: members.
