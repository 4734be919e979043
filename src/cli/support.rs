//! Commands that print what shells, editors and `man` need.

use clap::{CommandFactory, Subcommand, ValueEnum};
use clap_complete::Shell;
use clap_mangen::Man;

use super::arguments::Arguments;

#[derive(Subcommand)]
pub enum Support {
    /// Print the JSON Schema of check files or of cetvel.toml, for an editor
    Schema { file: FileKind },
    /// Print a script with which a shell completes commands and flags
    Completions { shell: Shell },
    /// Print the manual page, in roff
    Man,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum FileKind {
    Check,
    Project,
}

impl Support {
    pub fn text(self) -> String {
        let mut bytes = Vec::new();
        match self {
            Support::Schema { file: FileKind::Check } => return cetvel::CHECK_SCHEMA.into(),
            Support::Schema { file: FileKind::Project } => return cetvel::PROJECT_SCHEMA.into(),
            Support::Completions { shell } => {
                clap_complete::generate(shell, &mut Arguments::command(), "cetvel", &mut bytes);
            }
            Support::Man => manual(&mut bytes).expect("writing to memory cannot fail"),
        }
        String::from_utf8_lossy(&bytes).into()
    }
}

/// One page, with a section for each command.
fn manual(page: &mut Vec<u8>) -> std::io::Result<()> {
    let mut program = Arguments::command().disable_help_subcommand(true);
    program.build();
    let whole = Man::new(program.clone());
    whole.render_title(page)?;
    whole.render_name_section(page)?;
    whole.render_synopsis_section(page)?;
    whole.render_options_section(page)?;
    for command in program.get_subcommands() {
        let (man, mut own) = (Man::new(command.clone()), Vec::new());
        man.render_description_section(&mut own)?;
        man.render_synopsis_section(&mut own)?;
        man.render_options_section(&mut own)?;
        let lines = String::from_utf8_lossy(&own).replace(".SH DESCRIPTION\n", "").replace(".SH ", ".SS ");
        page.extend(format!(".SH \"cetvel {}\"\n{lines}", command.get_name()).bytes());
    }
    whole.render_extra_section(page)?;
    whole.render_version_section(page)
}
