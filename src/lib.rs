//! Steel section properties, capacities and calculation sheets, published as PDF and Excel.
//!
//! Each command of the `cetvel` program is a function here, and takes the same inputs.
//!
//! ```
//! let file = r#"
//!     [[check]]
//!     name = "D1"
//!     section = "Z 300x88x26x4"
//!     radius = "3 mm"
//!     steel = "S235"
//!     Lcx = "2 m"
//!     Lcy = "2 m"
//!     loads.G = { compression = "100 kN" }
//! "#;
//! let checks = cetvel::Checks::from_toml(file, &cetvel::Settings::new())?;
//! assert_eq!(checks.verdicts(), [cetvel::Verdict::Adequate]);
//! # Ok::<(), cetvel::Error>(())
//! ```

#![warn(missing_docs)]
#![cfg_attr(not(feature = "pdf"), allow(dead_code))]

mod analysis;
mod audit;
mod calc;
mod check;
mod codes;
mod document;
mod guide;
mod input;
mod job;
mod publish;
mod section;
mod table;
mod words;

pub use calc::Verdict;
pub use input::fault::{Error, Fault, Messages};
pub use input::schema::{CHECK_SCHEMA, PROJECT_SCHEMA};
pub use job::{
    Audit, Buckling, Build, Built, Checks, Format, SectionProperties, Selection, Settings, StripChain, copy_templates,
    init, init_guide,
};
