//! Bytes to text, however an editor or a spreadsheet saved them.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1254};

use super::fault::{Fault, Place};

pub const MOST_BYTES: u64 = 128 << 20;

pub fn read(path: &Path) -> Result<Vec<u8>, Fault> {
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(MOST_BYTES + 1).read_to_end(&mut bytes))
        .map_err(|error| Fault::io(path, "read the file", &error))?;
    if bytes.len() as u64 > MOST_BYTES {
        return Err(Place::file(path).fault(format!("the file is larger than the limit of {} MB", MOST_BYTES >> 20)));
    }
    Ok(bytes)
}

/// The text with `\n` ending its lines, and the name of the encoding that it was in.
pub fn text(bytes: &[u8], place: &Place) -> Result<(String, &'static str), Fault> {
    let zeros = |parity: usize| bytes.iter().skip(parity).step_by(2).filter(|byte| **byte == 0).count();
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| match () {
        _ if zeros(1) > bytes.len() / 4 => (UTF_16LE, 0),
        _ if zeros(0) > bytes.len() / 4 => (UTF_16BE, 0),
        _ if std::str::from_utf8(bytes).is_ok() => (UTF_8, 0),
        _ if is_mostly_utf8(bytes) => (UTF_8, 0),
        _ => (WINDOWS_1254, 0),
    });
    let (text, damaged) = encoding.decode_without_bom_handling(&bytes[mark..]);
    // DOS ends a file with Ctrl-Z.
    let text = text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}');
    if damaged || text.contains('\0') {
        let line = text.split(['\0', char::REPLACEMENT_CHARACTER]).next().unwrap_or_default().matches('\n').count() + 1;
        return Err(place.at_line(line).fault(format!("the file is not text, or is damaged {}", encoding.name())));
    }
    Ok((text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n"), encoding.name()))
}

/// A stray byte must not turn every other letter of a UTF-8 file into two wrong ones.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (mut sound, mut stray) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        sound += chunk.valid().chars().filter(|letter| !letter.is_ascii()).count();
        stray += chunk.invalid().len();
    }
    sound >= stray
}
