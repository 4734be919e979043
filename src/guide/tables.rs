//! The tables and charts of a project's catalogs and sweeps, by name.

use super::{keys, refusal};
use crate::calc::Text;
use crate::input::fault::Fault;
use crate::table::plot::Plot;
use crate::table::{Table, Tables};

/// What one catalog or sweep has to offer.
pub struct Shelf<'a> {
    pub name: &'a str,
    /// The grade and the like, which a catalog prints at the head of its pages.
    pub conditions: Option<Text>,
    pub tables: &'a Tables,
}

impl<'a> Shelf<'a> {
    pub fn named(shelves: &'a [Shelf<'a>], name: &str) -> Result<&'a Shelf<'a>, Fault> {
        let named: Vec<&Shelf> = shelves.iter().filter(|shelf| shelf.name == name).collect();
        match named[..] {
            [only] => Ok(only),
            [] => Err(refusal(format!("the project has no catalog or sweep `{name}`"))
                .hint("list it as a [[catalog]] in cetvel.toml")
                .suggest(name, shelves.iter().map(|shelf| shelf.name))),
            _ => Err(refusal(format!("several catalogs are named `{name}`")).hint("give each its own `name`")),
        }
    }

    /// By its title or its worksheet's tab. `rows` are names, or their beginnings; none keeps every row.
    pub fn table(&self, name: &str, rows: &[String]) -> Result<Table, Fault> {
        let tables: Vec<&Table> = self.tables.tables.iter().filter(|table| !table.rows.is_empty()).collect();
        let tabs: Vec<&Text> = tables.iter().map(|table| &table.tab).collect();
        let titles: Vec<&Text> = tables.iter().map(|table| &table.title).collect();
        let at = self.only(name, &tabs, "table").or_else(|fault| self.only(name, &titles, "table").or(Err(fault)))?;
        let mut table = Table { charts: Vec::new(), ..tables[at].clone() };

        let names: Vec<[String; 2]> = table.rows.iter().map(|row| keys::keys(&row.name)).collect();
        let mut kept = vec![rows.is_empty(); names.len()];
        for row in rows {
            let start = keys::key(row);
            // `IPE 10` is not the beginning of `IPE 100`.
            let is_break = |rest: &str| !rest.starts_with(|letter: char| letter.is_ascii_digit());
            let begins = |at: &usize| names[*at].iter().any(|own| own.strip_prefix(&start).is_some_and(is_break));
            let found: Vec<usize> = (0..names.len()).filter(begins).collect();
            if found.is_empty() {
                let fault = refusal(format!("the table `{name}` has no row `{row}`"));
                return Err(fault.suggest(&start, names.iter().map(|[own, _]| own.as_str())));
            }
            found.into_iter().for_each(|at| kept[at] = true);
        }
        let mut kept = kept.into_iter();
        table.rows.retain(|_| kept.next() == Some(true));
        table.drop_empty_columns();
        table.notes.splice(..0, self.note());
        Ok(table)
    }

    /// By its key.
    pub fn chart(&self, name: &str) -> Result<Plot, Fault> {
        let known: Vec<Text> = self.tables.plots.iter().map(|plot| plot.key.as_str().into()).collect();
        let mut plot = self.tables.plots[self.only(name, &known.iter().collect::<Vec<_>>(), "chart")?].clone();
        plot.notes.splice(..0, self.note());
        Ok(plot)
    }

    fn note(&self) -> Option<Text> {
        self.conditions.clone().map(|conditions| Text::join("", [conditions, ".".into()]))
    }

    fn only(&self, name: &str, texts: &[&Text], kind: &str) -> Result<usize, Fault> {
        match keys::pick(name, texts, kind, &format!("`{}`", self.name))?[..] {
            [only] => Ok(only),
            ref several => Err(refusal(format!("{} {kind}s of `{}` fit `{name}`", several.len(), self.name))
                .hint(format!("name one of: {}", keys::listed(several.iter().map(|at| texts[*at]))))),
        }
    }
}
