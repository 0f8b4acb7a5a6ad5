//! Rows of digits from a matrix as GAP, Sage, Magma, NumPy, MATLAB and LaTeX print it, or a spreadsheet saves it.
//!
//! There are three passes: [`notation`] removes what belongs to one system, [`records`] finds the groups of numbers by
//! brackets and lines, and this file turns the groups into rows. Where the meaning is in doubt, the error says why.

mod notation;
mod records;
mod tokens;

use crate::error::quoted;
use records::Record;

/// The rows as strings of decimal digits. Their digits and lengths are still to be checked.
pub fn rows(text: &str, q: u8, n: Option<usize>) -> Result<Vec<String>, String> {
    let mut records = records::read(&notation::simplified(text)?)?;
    drop_titles(&mut records, q)?;
    drop_numbering(&mut records, q, n);
    // A row may be cut into groups, such as 0000 1111, if every row is cut alike.
    let shape = |record: &Record| record.cells.iter().map(String::len).collect::<Vec<_>>();
    let are_groups = records.len() > 1
        && records.iter().all(|record| shape(record) == shape(&records[0]))
        && records[0].width() == n.unwrap_or(records.len());
    let is_alone = records.len() == 1;
    let rows_of = |record: Record| {
        if !are_groups && record.cells.iter().any(|cell| cell.len() > 1) {
            return record.cells;
        }
        // Magma lists a whole matrix flat.
        let count = record.cells.len();
        let square = Some(count.isqrt()).filter(|side| side * side == count);
        let width = record
            .declared_width
            .or(n)
            .or(square)
            .filter(|&width| is_alone && width > 0 && count.is_multiple_of(width));
        record.cells.chunks(width.unwrap_or(count)).map(<[String]>::concat).collect()
    };
    Ok(records.into_iter().flat_map(rows_of).collect())
}

/// Drops the numbers of a title or a closing remark, such as "Table 1" or "[7, 4, 3] Hamming code".
fn drop_titles(records: &mut Vec<Record>, q: u8) -> Result<(), String> {
    let Some(model) = records.iter().rfind(|record| !record.is_prose).cloned() else {
        return records.first().map_or(Ok(()), |record| Err(not_a_row(record)));
    };
    let is_title = |record: &Record| {
        let misfits = !record.has_digits_below(q) || 2 * record.width() <= model.width();
        record.is_prose || !record.label.is_empty() && record.label != model.label && misfits
    };
    records.drain(..records.iter().take_while(|record| is_title(record)).count());
    records.truncate(records.iter().rposition(|record| !record.is_prose).map_or(0, |last| last + 1));
    records.iter().find(|record| record.is_prose).map_or(Ok(()), |record| Err(not_a_row(record)))
}

fn not_a_row(record: &Record) -> String {
    format!("The line {} is not a row of digits.", quoted(&record.line))
}

/// Drops a first row that numbers the columns and a first column that numbers the rows.
fn drop_numbering(records: &mut Vec<Record>, q: u8, n: Option<usize>) {
    let counts = |cells: &mut dyn Iterator<Item = &String>| {
        let numbers: Vec<&String> = cells.collect();
        numbers.len() > 1
            && (0..2).any(|first| (first..).zip(&numbers).all(|(count, cell)| **cell == usize::to_string(&count)))
    };
    if let [header, row, ..] = &records[..]
        && (counts(&mut header.cells.iter()) || counts(&mut header.cells.iter().rev()))
        && (!header.has_digits_below(q) || header.cells.len() + 1 == row.cells.len())
    {
        records.remove(0);
    }
    let is_numbered = |record: &Record| {
        record.cells.len() > 1 && record.width() - record.cells[0].len() == n.unwrap_or(records.len())
    };
    if records.iter().all(is_numbered) && counts(&mut records.iter().map(|record| &record.cells[0])) {
        records.iter_mut().for_each(|record| drop(record.cells.remove(0)));
    }
}
