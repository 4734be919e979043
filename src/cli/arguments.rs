//! The command line. A flag that names a key of a project or check file sets that key.

use std::path::PathBuf;

use cetvel::{Format, Settings};
use clap::{Args, Parser, Subcommand, ValueEnum};

use super::audit::AuditArguments;
use super::section::{BuckleArguments, SectionArguments};
use super::select::SelectArguments;
use super::support::Support;

/// Steel section properties, capacities and calculation sheets, published as PDF and Excel.
#[derive(Parser)]
#[command(
    version,
    after_help = "Exit status: 0 done; 1 done, but something is inadequate, not covered or wrong; 2 could not run."
)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Publish a project, or a single catalog file
    Build(Box<BuildArguments>),
    /// Write a small working project, with a catalog and a member schedule to fill in
    Init {
        #[arg(default_value = ".")]
        dir: PathBuf,
        /// Start a design guide instead
        #[arg(long)]
        guide: bool,
    },
    /// Copy page templates into a project, whose builds then use the copies
    Templates {
        /// Such as cover or table [default: all]
        names: Vec<String>,
        /// The project's folder
        #[arg(long, default_value = ".")]
        dir: PathBuf,
    },
    /// Print the properties of one section
    Section(SectionArguments),
    /// Write calculation sheets for a check file, a member schedule, or one member given by flags
    Check(Box<CheckArguments>),
    /// Find the elastic buckling loads of a cold-formed section, with its signature curve and mode shapes
    Buckle(BuckleArguments),
    /// Find the lightest adequate sections for each check of a file, and write their sheets
    Select(Box<SelectArguments>),
    /// Recompute a published table, and report the cells that are wrong
    Audit(Box<AuditArguments>),
    #[command(flatten)]
    Support(Support),
}

/// Defines flags that each set the key of their own name.
macro_rules! keys {
    ($name:ident { $($(#[$attribute:meta])* $field:ident = $key:literal as $value:literal),* $(,)? }) => {
        #[derive(Args)]
        pub struct $name {$(
            $(#[$attribute])*
            #[arg(long = $key, value_name = $value, allow_hyphen_values = true)]
            $field: Option<String>,
        )*}

        impl $name {
            pub fn add_to(&self, settings: Settings) -> Settings {
                [$(($key, &self.$field)),*].into_iter().fold(settings, |settings, (key, value)| match value {
                    Some(value) => settings.with(key, value),
                    None => settings,
                })
            }
        }
    };
}

keys!(SectionKeys {
    /// Inside bend radius of sections that do not give their own, such as 3mm
    radius = "radius" as "LENGTH",
    /// Corners in the properties: aisi-manual, linear, square or round
    convention = "convention" as "NAME",
});

keys!(CommonKeys {
    /// Steel grade, such as S235
    steel = "steel" as "GRADE",
    /// Language of the output: tr or en
    lang = "lang" as "LANG",
    /// Rotational stiffness that sheathing gives a flange, such as "0.4 kNm/rad/m"
    k_phi = "kphi" as "STIFFNESS",
    /// Spacing of restraints against distortional buckling
    lm = "Lm" as "LENGTH",
});

keys!(CatalogKeys {
    /// Which profiles get a sheet of their own: all or none
    sheets = "sheets" as "WHICH",
});

keys!(TableKeys {
    /// Shape of rows that do not name their own
    shape = "shape" as "SHAPE",
    /// Unit of sizes whose column states none: mm, cm, m or in
    units = "units" as "UNIT",
    /// Decimal mark, if the table leaves it in doubt: point or comma
    decimal = "decimal" as "MARK",
    /// Read only this worksheet
    sheet = "sheet" as "NAME",
    /// Pass over the column with this heading or letter
    ignore = "ignore" as "COLUMN",
});

#[derive(Args)]
pub struct ReadingKeys {
    #[command(flatten)]
    keys: TableKeys,
    /// Say what a column holds, by its heading or letter, as in --column H=Boy
    #[arg(long, value_name = "KEY=COLUMN", value_parser = assignment)]
    column: Vec<(String, String)>,
}

impl ReadingKeys {
    pub fn add_to(&self, settings: Settings) -> Settings {
        self.column
            .iter()
            .fold(self.keys.add_to(settings), |all, (key, column)| all.with(&format!("columns.{key}"), column))
    }
}

keys!(MemberKeys {
    /// Name of the check, and of its files
    name = "name" as "TEXT",
    /// Effective length for buckling about x; 0m is continuous bracing
    #[arg(alias = "lcx", alias = "KxLx")]
    lcx = "Lcx" as "LENGTH",
    /// Effective length for buckling about y
    #[arg(alias = "lcy", alias = "KyLy")]
    lcy = "Lcy" as "LENGTH",
    /// Effective length for twisting
    #[arg(alias = "lcz", alias = "KtLt")]
    lcz = "Lcz" as "LENGTH",
    /// Unbraced length in bending
    #[arg(alias = "lb")]
    lb = "Lb" as "LENGTH",
    /// Moment gradient factor
    #[arg(alias = "cb")]
    cb = "Cb" as "NUMBER",
});

#[derive(Args)]
pub struct Publishing {
    /// Folder to write into [default: output]
    #[arg(long, value_name = "DIR")]
    pub out: Option<PathBuf>,
    /// Write only these kinds of file
    #[arg(long, value_delimiter = ',', value_name = "KINDS")]
    only: Vec<Kind>,
    #[command(flatten)]
    assignments: Assignments,
    #[command(flatten)]
    section: SectionKeys,
    #[command(flatten)]
    common: CommonKeys,
}

#[derive(Clone, Copy, ValueEnum)]
enum Kind {
    Pdf,
    Xlsx,
    Csv,
}

#[derive(Args)]
pub struct Assignments {
    /// Set any other key, as in --set loads.G.compression=40kN
    #[arg(long, value_name = "KEY=VALUE", value_parser = assignment)]
    set: Vec<(String, String)>,
}

impl Assignments {
    pub fn add_to(&self, settings: Settings) -> Settings {
        self.set.iter().fold(settings, |settings, (key, value)| settings.with(key, value))
    }
}

fn assignment(text: &str) -> Result<(String, String), String> {
    let (key, value) = text.split_once('=').ok_or("expected KEY=VALUE")?;
    Ok((key.trim().to_owned(), value.trim().to_owned()))
}

impl Publishing {
    pub fn settings(&self) -> Settings {
        self.assignments.add_to(self.common.add_to(self.section.add_to(Settings::new())))
    }

    pub fn formats(&self) -> Vec<Format> {
        let format = |kind: &Kind| match kind {
            Kind::Pdf => Format::Pdf,
            Kind::Xlsx => Format::Xlsx,
            Kind::Csv => Format::Csv,
        };
        if self.only.is_empty() { Format::AVAILABLE.into() } else { self.only.iter().map(format).collect() }
    }
}

#[derive(Args)]
pub struct BuildArguments {
    /// A folder with cetvel.toml, or a catalog (CSV or workbook)
    #[arg(default_value = ".")]
    pub path: PathBuf,
    #[command(flatten)]
    pub publishing: Publishing,
    #[command(flatten)]
    pub catalog: CatalogKeys,
    #[command(flatten)]
    pub reading: ReadingKeys,
    /// Build again whenever an input is saved
    #[arg(long)]
    pub watch: bool,
}

#[derive(Args)]
pub struct CheckArguments {
    /// A check file (TOML), or a member schedule (CSV or workbook)
    #[arg(required_unless_present = "section", conflicts_with_all = ["section", "from", "MemberKeys", "steel", "k_phi", "lm", "SectionKeys"])]
    pub file: Option<PathBuf>,
    /// The member's section, instead of a file
    #[arg(long, value_name = "NAME")]
    pub section: Option<String>,
    /// Take the section, its steel and its options from this project or catalog
    #[arg(long, value_name = "PATH", requires = "section")]
    pub from: Option<PathBuf>,
    #[command(flatten)]
    pub member: MemberKeys,
    #[command(flatten)]
    pub publishing: Publishing,
    /// Print JSON; without --out, write no files
    #[arg(long)]
    pub json: bool,
}
