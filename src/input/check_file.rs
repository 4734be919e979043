//! Check files.

use std::path::Path;

use super::fault::Log;
use super::fields::Fields;
use super::member::{self, Listed, MemberInput};
use super::project::{Heading, read_format};
use super::tree::Node;
use super::{joints, purlin, structures};

#[derive(Clone, Debug)]
pub struct CheckFile {
    pub heading: Heading,
    pub checks: Vec<CheckInput>,
}

#[derive(Clone, Debug)]
pub struct CheckInput {
    pub name: String,
    pub kind: Kind,
}

#[derive(Clone, Debug)]
pub enum Kind {
    Member(MemberInput),
    Joint(joints::Input),
    Purlin(Box<purlin::Purlin>),
    Structure(Box<structures::Input>),
}

#[derive(Clone, Copy)]
enum Reader {
    Member,
    Joint(joints::Reader),
    Purlin,
    Structure(structures::Reader),
}

/// One `[[check]]`, by its `kind`; without one it is a member. The files that it names are found from `folder`.
pub fn kind(check: &Fields, folder: &Path) -> Option<Kind> {
    let mut kinds = vec![("member", Reader::Member), ("purlin", Reader::Purlin)];
    kinds.extend(joints::KINDS.iter().map(|(name, reader)| (*name, Reader::Joint(*reader))));
    kinds.extend(structures::KINDS.iter().map(|(name, reader)| (*name, Reader::Structure(*reader))));
    // Only `select` reads this table.
    check.get("select");
    match check.get("kind").map_or(Some(Reader::Member), |kind| kind.choice(&kinds)) {
        Some(Reader::Member) => member::read(check, None).map(Kind::Member),
        Some(Reader::Purlin) => purlin::read(check, None).map(Box::new).map(Kind::Purlin),
        Some(Reader::Joint(reader)) => reader(check).map(Kind::Joint),
        Some(Reader::Structure(reader)) => reader(check, folder).map(Box::new).map(Kind::Structure),
        None => check.abandon(),
    }
}

/// `flags` may change the heading and the language.
pub fn read(root: &Node, folder: &Path, flags: &Node, log: &Log) -> Option<CheckFile> {
    let fields = Fields::new(root, log);
    read_format(&fields);
    let mut heading = Heading::default();
    heading.update(&fields);
    heading.update(&Fields::new(flags, log));

    let Some(list) = fields.get("check") else {
        return log.refuse(root.place.fault("the file has no check").hint("start each one with a line [[check]]"));
    };
    let mut names: Vec<String> = Vec::new();
    let checks = list.list(|given| {
        let check = given.table()?;
        let name = check.text("name").unwrap_or_else(|| (names.len() + 1).to_string());
        if names.contains(&name) {
            log.warn(check.place.fault(format!("an earlier check is also named `{name}`")));
        }
        names.push(name.clone());
        Some(CheckInput { name, kind: kind(&check, folder)? })
    });
    Some(CheckFile { heading, checks: checks? })
}

/// A member schedule in place of a check file.
pub fn from_schedule(path: &Path, name: &str, flags: &Node, log: &Log) -> Option<CheckFile> {
    let mut heading = Heading::default();
    heading.update(&Fields::new(flags, log));
    let kind = Kind::Structure(Box::new(structures::schedule::alone(path, log)?));
    Some(CheckFile { heading, checks: vec![CheckInput { name: name.to_owned(), kind }] })
}

/// One member given by flags; `listed` if its section comes from a catalog.
pub fn from_flags(flags: &Node, listed: Option<(Listed, Heading)>, log: &Log) -> Option<CheckFile> {
    let fields = Fields::new(flags, log);
    let (listed, heading) = listed.unzip();
    let mut heading = heading.unwrap_or_default();
    heading.update(&fields);
    let name = fields.text("name");
    let member = member::read(&fields, listed)?;
    let name = name.or(member.section().name.clone()).unwrap_or_else(|| "1".into());
    Some(CheckFile { heading, checks: vec![CheckInput { name, kind: Kind::Member(member) }] })
}
