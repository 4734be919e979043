//! Faults and warnings, each with its place.

use std::cell::RefCell;
use std::fmt;
use std::path::Path;
use std::sync::Arc;

/// Where something stands: a file, and within it a line or a cell; or a flag.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Place {
    origin: Arc<str>,
    /// Counted from 1.
    line: Option<usize>,
    /// A cell as Excel shows it, with its sheet.
    cell: Option<String>,
    /// The line's text and the column to point at, counted from 0.
    excerpt: Option<(Arc<str>, usize)>,
}

impl Place {
    pub fn named(origin: &str) -> Place {
        Place { origin: origin.into(), ..Place::default() }
    }

    pub fn file(path: &Path) -> Place {
        Place::named(&path.display().to_string())
    }

    pub fn at_line(&self, line: usize) -> Place {
        Place { line: Some(line), ..self.clone() }
    }

    pub fn at_cell(&self, cell: String) -> Place {
        Place { cell: Some(cell), ..self.clone() }
    }

    pub fn pointing(self, line: &str, column: usize) -> Place {
        const LONGEST_EXCERPT: usize = 240;
        Place { excerpt: (line.len() <= LONGEST_EXCERPT).then(|| (line.into(), column)), ..self }
    }

    pub fn fault(&self, message: impl Into<String>) -> Fault {
        Fault { place: Box::new(self.clone()), message: message.into(), hint: None }
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}", self.origin)?;
        self.line.iter().try_for_each(|line| write!(f, ":{line}"))?;
        self.excerpt.iter().try_for_each(|(_, column)| write!(f, ":{}", column + 1))?;
        self.cell.iter().try_for_each(|cell| write!(f, ", {cell}"))
    }
}

/// One thing that is wrong or worth knowing, with its place and its cause.
#[derive(Clone, Debug, PartialEq)]
pub struct Fault {
    place: Box<Place>,
    message: String,
    hint: Option<String>,
}

impl Fault {
    /// Without its place or its hint.
    pub(crate) fn cause(&self) -> &str {
        &self.message
    }

    pub(crate) fn hint(self, hint: impl Into<String>) -> Fault {
        Fault { hint: Some(hint.into()), ..self }
    }

    /// Gives a place to a fault that was found without one.
    pub(crate) fn at(self, place: &Place) -> Fault {
        if *self.place == Place::default() { Fault { place: Box::new(place.clone()), ..self } } else { self }
    }

    /// Hints at the nearest of the `known` words, or else lists them.
    pub(crate) fn suggest<'a>(self, given: &str, known: impl IntoIterator<Item = &'a str>) -> Fault {
        let known: Vec<&str> = known.into_iter().collect();
        let fold = |word: &str| crate::words::fold(&word.chars().take(64).collect::<String>());
        let likeness = |word: &str| strsim::normalized_damerau_levenshtein(&fold(given), &fold(word));
        match known.iter().rev().max_by(|a, b| likeness(a).total_cmp(&likeness(b))) {
            Some(nearest) if likeness(nearest) >= 0.5 => self.hint(format!("did you mean `{nearest}`?")),
            Some(_) if known.len() <= 60 => self.hint(format!("expected one of: {}", known.join(", "))),
            _ => self,
        }
    }

    pub(crate) fn io(path: &Path, doing: &str, error: &std::io::Error) -> Fault {
        Place::file(path).fault(format!("cannot {doing}: {error}"))
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}: {}", self.place, self.message)?;
        if let Some((line, column)) = &self.place.excerpt {
            write!(f, "\n  | {}\n  | {}^", line.replace('\t', " "), " ".repeat(*column))?;
        }
        self.hint.iter().try_for_each(|hint| write!(f, "\n  help: {hint}"))
    }
}

/// Everything that kept a job from running.
#[derive(Clone, Debug)]
pub struct Error {
    faults: Vec<Fault>,
}

impl Error {
    /// In the order of their files and lines.
    pub fn faults(&self) -> &[Fault] {
        &self.faults
    }
}

impl From<Fault> for Error {
    fn from(fault: Fault) -> Self {
        Error { faults: vec![fault] }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.faults.iter().map(Fault::to_string).collect::<Vec<_>>().join("\n"))
    }
}

impl std::error::Error for Error {}

/// Gathers faults, so that one run reports them all.
#[derive(Debug, Default)]
pub struct Log {
    errors: RefCell<Vec<Fault>>,
    warnings: RefCell<Vec<Fault>>,
    notes: RefCell<Vec<Fault>>,
}

/// What a run that succeeded has to say about its inputs.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Messages {
    /// Things that may be mistakes.
    pub warnings: Vec<Fault>,
    /// How files were understood, and what was passed over.
    pub notes: Vec<Fault>,
}

impl Log {
    pub fn error(&self, fault: Fault) {
        self.errors.borrow_mut().push(fault);
    }

    /// Logs an error and gives nothing, to end a reader.
    pub fn refuse<T>(&self, fault: Fault) -> Option<T> {
        self.error(fault);
        None
    }

    pub fn ok<T>(&self, result: Result<T, Fault>) -> Option<T> {
        result.map_or_else(|fault| self.refuse(fault), Some)
    }

    pub fn warn(&self, fault: Fault) {
        self.warnings.borrow_mut().push(fault);
    }

    pub fn note(&self, fault: Fault) {
        self.notes.borrow_mut().push(fault);
    }

    pub fn error_count(&self) -> usize {
        self.errors.borrow().len()
    }

    /// What was read, unless anything was wrong.
    pub fn finish<T>(self, read: Option<T>) -> Result<(T, Messages), Error> {
        let mut faults = self.errors.into_inner();
        faults.sort_by_key(|fault| (fault.place.origin.clone(), fault.place.line));
        faults.dedup();
        match read {
            Some(read) if faults.is_empty() => {
                Ok((read, Messages { warnings: self.warnings.into_inner(), notes: self.notes.into_inner() }))
            }
            _ => Err(Error { faults }),
        }
    }
}
