//! Finds the groups of numbers in a text: by its innermost brackets if they hold the rows, and by its lines if not.

use super::tokens::{self, Token};

/// Numbers that stand together.
#[derive(Clone, Debug, Default)]
pub struct Record {
    pub cells: Vec<String>,
    /// The line on which it starts, and the letters of that line's words.
    pub line: String,
    pub label: String,
    /// Whether that line is a sentence, or words between rows.
    pub is_prose: bool,
    /// The number of columns that was stated just before a flat list.
    pub declared_width: Option<usize>,
}

impl Record {
    pub fn width(&self) -> usize {
        self.cells.iter().map(String::len).sum()
    }

    pub fn has_digits_below(&self, q: u8) -> bool {
        self.cells.iter().all(|cell| cell.bytes().all(|digit| digit < b'0' + q))
    }
}

/// A token, with its line and the innermost pair of brackets around it that holds only numbers.
struct Placed {
    token: Token,
    line: usize,
    group: Option<usize>,
}

pub fn read(text: &str) -> Result<Vec<Record>, String> {
    let lines: Vec<&str> = text.lines().collect();
    let on_line = |(line, text): (usize, &&str)| {
        tokens::read(text).into_iter().map(move |token| Placed { token, line, group: None })
    };
    let mut all: Vec<Placed> = lines.iter().enumerate().flat_map(on_line).collect();
    keep_generators(&mut all)?;
    let groups = mark_groups(&mut all);
    let by_line: Vec<&[Placed]> = all.chunk_by(|left, right| left.line == right.line).collect();
    let is_bare_number = |placed: &Placed| matches!(placed.token, Token::Number(_)) && placed.group.is_none();
    let has_bare_rows = by_line.iter().any(|line| {
        let is_outside =
            |placed: &Placed| placed.group.is_none() && !matches!(placed.token, Token::Word(_) | Token::Open);
        line.iter().any(is_bare_number) && line.iter().all(is_outside)
    });
    let in_brackets = groups > 0 && !has_bare_rows;
    let (mut records, mut open_group) = (Vec::<Record>::new(), None);
    for line in by_line {
        let text = lines[line[0].line].trim();
        let blank = Record {
            line: text.chars().take(50).collect(),
            label: label(line),
            is_prose: is_prose(line, lines.len()),
            ..Record::default()
        };
        // In 0;0;1 a semicolon parts digits, and in 0 0 1; 0 1 0 it parts rows.
        let numbers = |part: &[Placed]| part.iter().filter(|placed| matches!(placed.token, Token::Number(_))).count();
        let parts_rows = line.split(|placed| placed.token == Token::Semicolon).any(|part| numbers(part) > 1);
        // A row in its own brackets may run over lines, and so may a flat list.
        let runs_on = |group| {
            in_brackets && (groups > 1 || lines[line[0].line - 1].trim_end().ends_with(',')) && group == open_group
        };
        let mut is_open = open_group.is_some() && runs_on(line[0].group);
        let before = records.len();
        for (at, placed) in line.iter().enumerate() {
            match &placed.token {
                Token::Doubtful(cause) if !blank.is_prose => return Err(cause.clone()),
                Token::Number(cell) if placed.group.is_some() || !in_brackets => {
                    if !std::mem::replace(&mut is_open, true) {
                        records.push(Record { declared_width: declared_width(&line[..at]), ..blank.clone() });
                    }
                    records.last_mut().expect("one is open").cells.push(cell.clone());
                }
                Token::Semicolon if !parts_rows => {}
                Token::Open | Token::Close if !in_brackets => {}
                _ => is_open = false,
            }
        }
        open_group = line[line.len() - 1].group.filter(|_| is_open);
        // Words between rows may be a row that was mistyped.
        if !in_brackets && records.len() == before && !blank.label.is_empty() {
            records.push(Record { is_prose: true, ..blank });
        }
    }
    if records.iter().all(|record| record.cells.is_empty()) {
        records.clear();
    }
    Ok(records)
}

/// Of a file with several matrices, such as an export, keeps the one named G or `generators`.
fn keep_generators(all: &mut Vec<Placed>) -> Result<(), String> {
    let named = |names: &[&str]| {
        all.iter().position(|placed| matches!(&placed.token, Token::Label(name) if names.contains(&name.as_str())))
    };
    let Some(start) = named(&["G", "generators", "words"]) else {
        let message = "This matrix is named H. A parity-check matrix spans the dual code: give the generator matrix.";
        return named(&["H", "parityCheck"]).map_or(Ok(()), |_| Err(message.into()));
    };
    all.drain(..=start);
    let mut depth = 0;
    let ends = |placed: &Placed| {
        depth += i32::from(placed.token == Token::Open) - i32::from(placed.token == Token::Close);
        depth <= 0
            && matches!(&placed.token, Token::Label(name) if ["H", "C", "parityCheck", "columns"].contains(&name.as_str()))
    };
    all.truncate(all.iter().position(ends).unwrap_or(all.len()));
    Ok(())
}

/// Marks the tokens in brackets that hold numbers and nothing else, and counts those brackets.
fn mark_groups(all: &mut [Placed]) -> usize {
    let (mut start, mut count) = (None, 0);
    for at in 0..all.len() {
        match all[at].token {
            Token::Open => start = Some(at + 1),
            Token::Word(_) | Token::Label(_) => start = None,
            Token::Close => {
                let inside = &mut all[start.take().unwrap_or(at)..at];
                count += usize::from(!inside.is_empty());
                inside.iter_mut().for_each(|placed| placed.group = Some(count));
            }
            _ => {}
        }
    }
    count
}

fn label(line: &[Placed]) -> String {
    let words = line.iter().filter_map(|placed| match &placed.token {
        Token::Word(word) | Token::Label(word) => Some(word.chars().filter(|c| c.is_alphabetic())),
        _ => None,
    });
    words.flatten().take(50).collect()
}

/// Whether a word follows a number outside all brackets. On the only line, words before bare numbers count too.
fn is_prose(line: &[Placed], lines: usize) -> bool {
    let (mut depth, mut after_number) = (0, lines == 1 && line.iter().all(|placed| placed.group.is_none()));
    let (mut is_setting, has_numbers) =
        (false, line.iter().any(|placed| matches!(placed.token, Token::Number(_) | Token::Doubtful(_))));
    line.iter().any(|placed| {
        let follows_label = std::mem::replace(&mut is_setting, matches!(placed.token, Token::Label(_)));
        match &placed.token {
            Token::Open => depth += 1,
            Token::Close => depth -= 1,
            Token::Number(_) | Token::Doubtful(_) => after_number = true,
            Token::Label(name) if name == "dtype" => after_number = false,
            Token::Word(_) => return has_numbers && after_number && depth == 0 && !follows_label,
            _ => {}
        }
        false
    })
}

/// The second of the two numbers before the list in `Matrix(GF(2), 4, 7, [`.
fn declared_width(before: &[Placed]) -> Option<usize> {
    let mut numbers = before.iter().rev().take(4).filter(|placed| placed.group.is_none());
    let opens = numbers.next()?.token == Token::Open;
    match (&numbers.next()?.token, &numbers.next()?.token) {
        (Token::Number(columns), Token::Number(_)) if opens => columns.parse().ok(),
        _ => None,
    }
}
