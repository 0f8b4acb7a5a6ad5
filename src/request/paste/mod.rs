//! Rows of digits from a matrix as GAP, Sage, Magma, NumPy, MATLAB and LaTeX print it, or a spreadsheet saves it.
//!
//! There are three passes: [`notation`] removes what belongs to one system, [`records`] finds the groups of numbers by
//! brackets and lines, and this file turns the groups into rows. Titles and remarks are passed over, but nothing that
//! resembles a row is: where the meaning is in doubt, the error says why.

mod notation;
mod records;
mod tokens;

use crate::error::quoted;
use records::{Kind, Record};

/// The rows as strings of decimal digits. Their digits and lengths are still to be checked.
pub fn rows(text: &str, q: u8, n: Option<usize>) -> Result<Vec<String>, String> {
    let text = notation::simplified(text)?;
    let mut records = records::read(&text)?;
    if let Some(slip) = n.and_then(|n| row_with_a_letter(&text, q, n)) {
        return Err(format!("{} has a character that is no digit.", quoted(slip)));
    }
    drop_remarks(&mut records, q, n)?;
    drop_numbering(&mut records, q, n);
    let Some(first) = records.first() else { return Ok(Vec::new()) };
    // A row may be cut into groups, such as 0000 1111, if every row is cut alike.
    let is_cut_alike = |record: &Record| record.cells.iter().map(String::len).eq(first.cells.iter().map(String::len));
    let are_groups =
        records.len() > 1 && first.width() == n.unwrap_or(records.len()) && records.iter().all(is_cut_alike);
    let flat_width = flat_width(first, n).filter(|_| records.len() == 1);
    let mut rows = Vec::new();
    for record in records {
        if are_groups || record.has_a_cell_per_digit() {
            rows.extend(record.cells.chunks(flat_width.unwrap_or(usize::MAX)).map(<[String]>::concat));
        } else {
            rows.extend(record.cells);
        }
    }
    Ok(rows)
}

/// A row whose first digit was mistyped looks like a name, such as y101, but no name is just as long as the rows.
fn row_with_a_letter(text: &str, q: u8, n: usize) -> Option<&str> {
    let is_slip =
        |word: &&str| word.len() == n && word.bytes().filter(|digit| (b'0'..b'0' + q).contains(digit)).count() == n - 1;
    text.split(|c: char| !c.is_alphanumeric() && c != '_')
        .filter(|_| n > 3)
        .find(|word| word.starts_with(char::is_alphabetic) && is_slip(word))
}

/// Magma and Sage list a whole matrix flat. Only a stated size tells that from a single row.
fn flat_width(record: &Record, n: Option<usize>) -> Option<usize> {
    let holds = |&[rows, columns]: &[usize; 2]| rows.checked_mul(columns) == Some(record.cells.len());
    let by_length = n.map(|n| if n == 1 { [record.cells.len(), 1] } else { [n, n] });
    record.stated_size.into_iter().chain(by_length).find(holds).map(|[_, columns]| columns)
}

/// Drops titles, closing remarks and numbers outside the rows' brackets: "Table 1", "[7, 4, 3] Hamming code".
fn drop_remarks(records: &mut Vec<Record>, q: u8, n: Option<usize>) -> Result<(), String> {
    let refuse = |record: &Record| Err(format!("The line {} is not a row of digits.", quoted(record.line)));
    let model = records.iter().filter(|record| record.kind == Kind::Row).max_by_key(|record| record.width());
    let (width, label) = model.map_or((2, String::new()), |model| (model.row_width(), model.label.clone()));
    let resembles_row = |record: &Record| record.resembles_row(q, width.min(n.unwrap_or(width)));
    if let Some(stray) = records.iter().find(|record| record.kind == Kind::Stray && resembles_row(record)) {
        return refuse(stray);
    }
    records.retain(|record| record.kind != Kind::Stray);
    // Words like the rows' own, as in y1 and y2, mark a row however short or wrong it is.
    let is_remark = |record: &Record| {
        record.cells.is_empty() || !record.label.is_empty() && record.label != label && !resembles_row(record)
    };
    records.truncate(records.iter().rposition(|record| !is_remark(record)).map_or(0, |last| last + 1));
    records.drain(..records.iter().take_while(|record| is_remark(record)).count());
    records.iter().find(|record| record.kind == Kind::Prose).map_or(Ok(()), refuse)
}

/// Drops a first row that numbers the columns and a first column that numbers the rows.
fn drop_numbering(records: &mut Vec<Record>, q: u8, n: Option<usize>) {
    let mut width = n.unwrap_or(records.len());
    if let [header, row, ..] = &records[..]
        && (counts_up(&mut header.cells.iter()) || counts_up(&mut header.cells.iter().rev()))
        && (header.digits_below(q) < header.width() || header.cells.len() + 1 == row.cells.len())
    {
        width = records.remove(0).cells.len();
    }
    let has_spare_cell = |record: &Record| match &record.cells[..] {
        [_, whole_row] if whole_row.len() > 1 => true,
        [number, _, ..] => record.width() - number.len() == width,
        _ => false,
    };
    if records.iter().all(has_spare_cell) && counts_up(&mut records.iter().map(|record| &record.cells[0])) {
        records.iter_mut().for_each(|record| drop(record.cells.remove(0)));
    }
}

/// Whether there are several cells, and they count up from 0 or from 1.
fn counts_up(cells: &mut dyn Iterator<Item = &String>) -> bool {
    let cells: Vec<&String> = cells.collect();
    let counts_from = |first: usize| (first..).zip(&cells).all(|(count, cell)| **cell == count.to_string());
    cells.len() > 1 && (counts_from(0) || counts_from(1))
}
