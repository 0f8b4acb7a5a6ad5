//! Finds the groups of numbers in a text: by its innermost brackets if they hold most digits, and by its lines if not.

use super::tokens::{self, Token};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// One row, or several whole ones.
    Row,
    /// A line that is a sentence, or only words.
    Prose,
    /// Numbers outside the brackets that hold the rows.
    Stray,
}

/// Numbers that stand together.
#[derive(Clone, Debug)]
pub struct Record<'a> {
    pub kind: Kind,
    pub cells: Vec<String>,
    /// How many words stand among them.
    words: usize,
    /// The line on which it starts, and the first letters of that line's words.
    pub line: &'a str,
    pub label: String,
    /// The rows and columns that were stated just before its bracket.
    pub stated_size: Option<[usize; 2]>,
}

impl Record<'_> {
    pub fn width(&self) -> usize {
        self.cells.iter().map(String::len).sum()
    }

    pub fn has_a_cell_per_digit(&self) -> bool {
        self.width() == self.cells.len()
    }

    /// The digits in one of its rows.
    pub fn row_width(&self) -> usize {
        if self.has_a_cell_per_digit() { self.width() } else { self.cells.iter().map(String::len).fold(0, usize::max) }
    }

    pub fn digits_below(&self, q: u8) -> usize {
        self.cells.iter().flat_map(|cell| cell.bytes()).filter(|digit| (b'0'..b'0' + q).contains(digit)).count()
    }

    /// Whether it could be a row with a remark beside it, or with a slip in it.
    pub fn resembles_row(&self, q: u8, width: usize) -> bool {
        let (digits, entries) = (self.digits_below(q), self.width() + self.words);
        let is_sound = digits >= width && digits == self.width();
        let is_short = digits == entries && 2 * digits > width;
        let is_mistyped = entries >= width && 2 * digits > entries;
        is_sound || is_short || is_mistyped
    }
}

/// A token, with its line and the innermost pair of brackets around it that holds only numbers.
struct Placed {
    token: Token,
    line: usize,
    group: Option<usize>,
}

pub fn read(text: &str) -> Result<Vec<Record<'_>>, String> {
    let (lines, mut all): (Vec<&str>, _) = (text.lines().map(str::trim).collect(), Vec::new());
    for (line, text) in lines.iter().enumerate() {
        all.extend(tokens::read(text).into_iter().map(|token| Placed { token, line, group: None }));
    }
    keep_generators(&mut all)?;
    if all.iter().map(|placed| placed.token.nesting()).sum::<i32>() > 0 {
        return Err("A bracket is never closed, so rows may be missing. Paste the whole matrix.".into());
    }
    let groups = mark_groups(&mut all);
    let digits = |are_grouped: bool| -> usize {
        let tokens = all.iter().filter(|placed| placed.group.is_some() == are_grouped);
        tokens.filter_map(|placed| placed.token.cell()).map(String::len).sum()
    };
    let in_brackets = digits(true) > digits(false);
    let (mut records, mut previous) = (Vec::<Record>::new(), None::<&Placed>);
    for line in all.chunk_by(|left, right| left.line == right.line) {
        let (text, label) = (lines[line[0].line], label(line));
        let record = |kind, part: &[Placed]| Record {
            kind,
            cells: part.iter().filter_map(|placed| placed.token.cell()).cloned().collect(),
            words: part.iter().filter(|placed| matches!(placed.token, Token::Word(_))).count(),
            line: text,
            label: label.clone(),
            stated_size: None,
        };
        let has_numbers = line.iter().any(|placed| placed.token.cell().is_some());
        // Words between bare rows may be a row that was mistyped.
        let is_only_words = !has_numbers && !label.is_empty() && !in_brackets;
        if is_only_words || is_prose(line, lines.len() == 1) {
            records.push(record(Kind::Prose, line));
            continue;
        }
        if let Some(doubt) = line.iter().find_map(|placed| placed.token.doubt()) {
            return Err(doubt);
        }
        // A row in its own brackets may run over lines. In a lone pair of brackets only a comma continues a line.
        let mut runs_on = previous.replace(&line[line.len() - 1]).is_some_and(|last| {
            let is_open = in_brackets && last.group.is_some() && last.token.cell().is_some();
            is_open && last.group == line[0].group && (groups > 1 || lines[last.line].ends_with(','))
        });
        let (mut stated_size, is_break) = (None, break_test(line, in_brackets));
        for part in line.split_inclusive(is_break) {
            let is_stray = in_brackets && part.iter().all(|placed| placed.group.is_none());
            let found = Record { stated_size, ..record(if is_stray { Kind::Stray } else { Kind::Row }, part) };
            stated_size = size_before_bracket(part).filter(|_| is_stray);
            // The 3, 3 of `Matrix(Integers(4), 3, 3, [` is accounted for, however like a row it looks.
            if stated_size.is_some() && (found.words > 0 || found.cells.len() == 2) {
                continue;
            }
            match records.last_mut() {
                Some(last) if std::mem::take(&mut runs_on) => last.cells.extend(found.cells),
                _ => records.extend((!found.cells.is_empty()).then_some(found)),
            }
        }
    }
    Ok(records)
}

/// Tells the tokens of a line that stand between two records.
fn break_test(line: &[Placed], in_brackets: bool) -> impl Fn(&Placed) -> bool {
    // In 0;0;1 a semicolon parts digits, and in 0 0 1; 0 1 0 it parts rows.
    let parts_rows = line.windows(2).any(|pair| pair.iter().all(|placed| placed.token.cell().is_some()));
    move |placed| match placed.token {
        Token::Semicolon => parts_rows,
        Token::Open | Token::Close => in_brackets,
        Token::Label(_) => true,
        Token::Word(_) | Token::Number(_) | Token::Doubtful(..) => false,
    }
}

/// Of a file with several matrices, such as an export, keeps the one named G or `generators`.
fn keep_generators(all: &mut Vec<Placed>) -> Result<(), String> {
    let is_named = |placed: &Placed, names: &[&str]| match &placed.token {
        Token::Label(name) => names.contains(&name.as_str()),
        _ => false,
    };
    let find = |names: &[&str]| all.iter().position(|placed| is_named(placed, names));
    let Some(start) = find(&["G", "generators", "words"]) else {
        let message = "This matrix is named H. A parity-check matrix spans the dual code: give the generator matrix.";
        return find(&["H", "parityCheck"]).map_or(Ok(()), |_| Err(message.into()));
    };
    // Rows may be lettered A, B, C, … as well.
    if find(&["E"]).is_some_and(|at| at < start) {
        return Ok(());
    }
    all.drain(..=start);
    let next = all.iter().position(|placed| is_named(placed, &["H", "C", "parityCheck", "columns", "words"]));
    all.truncate(next.unwrap_or(all.len()));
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
    words.flatten().take(20).collect()
}

/// Whether a line with numbers is a sentence, by what stands outside its brackets.
fn is_prose(line: &[Placed], is_only_line: bool) -> bool {
    let (mut depth, mut after_number, mut after_word, mut after_name) = (0, false, false, false);
    line.iter().any(|placed| {
        depth += placed.token.nesting();
        let is_sentence = match placed.token {
            // 4 rows
            Token::Word(_) => after_number,
            // Example 2.1
            Token::Doubtful(..) => after_name && !is_only_line,
            // weight 2
            Token::Number(_) => after_word && is_only_line,
            _ => false,
        };
        after_number |= placed.token.cell().is_some();
        after_word |= matches!(placed.token, Token::Word(_));
        after_name |= matches!(placed.token, Token::Word(_) | Token::Label(_));
        is_sentence && depth == 0 && placed.group.is_none()
    })
}

/// The size in `Matrix(GF(2), 4, 7, [`, or in `Matrix(GF(2), 4, [` if the matrix is square.
fn size_before_bracket(part: &[Placed]) -> Option<[usize; 2]> {
    let (_, before) = part.split_last().filter(|(last, _)| last.token == Token::Open)?;
    let mut numbers = before.iter().rev().map_while(|placed| placed.token.cell()?.parse().ok());
    let columns = numbers.next()?;
    Some([numbers.next().unwrap_or(columns), columns])
}
