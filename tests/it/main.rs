//! Tests through the public API and the program, in one binary so that Typst is linked once.

mod aisi_beams;
mod aisi_columns;
mod aisi_conditions;
mod arithmetic;
mod audit;
mod bad_input;
#[cfg(feature = "pdf")]
mod branding;
mod charts;
#[cfg(feature = "pdf")]
mod commands;
mod direct_strength;
mod examples;
#[cfg(feature = "pdf")]
mod faults;
#[cfg(feature = "pdf")]
mod guides;
mod joints;
mod layers;
#[cfg(feature = "pdf")]
mod manual;
mod reading;
mod recalculation;
mod rolled;
mod selection;
mod spans;
mod structures;
mod support;
mod verdicts;
