//! Chapters 6, 15 and 16: stability, serviceability and bracing.
