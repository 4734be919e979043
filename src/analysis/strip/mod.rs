//! The finite strip method.
