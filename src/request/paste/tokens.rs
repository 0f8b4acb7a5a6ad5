//! The words, numbers and marks of one line.

use crate::error::quoted;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Token {
    /// Decimal digits, with their leading zeros.
    Number(String),
    Word(String),
    /// A name with `=` or `:` after it.
    Label(String),
    Open,
    Close,
    Semicolon,
    /// Something like a number, and what is wrong with it: an error in a row, and harmless in a title.
    Doubtful(String, &'static str),
}

impl Token {
    /// The text of a number, sound or not.
    pub fn cell(&self) -> Option<&String> {
        match self {
            Self::Number(text) | Self::Doubtful(text, _) => Some(text),
            _ => None,
        }
    }

    /// Why it cannot stand in a row.
    pub fn doubt(&self) -> Option<String> {
        let Self::Doubtful(text, cause) = self else { return None };
        Some(format!("{} {cause}.", quoted(text)))
    }

    /// How it changes the depth of brackets.
    pub fn nesting(&self) -> i32 {
        i32::from(*self == Self::Open) - i32::from(*self == Self::Close)
    }
}

pub fn read(line: &str) -> Vec<Token> {
    let is_inner = |c: char| c.is_alphanumeric() || "._+-/^…⋯⋮".contains(c);
    // GAP prints zero as a dot, but a dot alone is a full stop.
    let (mut tokens, mut rest) = (Vec::new(), if line.trim_matches(['$', ' ']) == "." { "" } else { line });
    while let Some(first) = rest.chars().next() {
        let mut length = first.len_utf8();
        match first {
            '[' | '(' | '{' => tokens.push(Token::Open),
            ']' | ')' | '}' => tokens.push(Token::Close),
            ';' => tokens.push(Token::Semicolon),
            '=' | ':' => label(&mut tokens, &rest[1..]),
            // Magma names the field first: [GF(2) | 0, 1].
            '|' if matches!(tokens[..], [.., Token::Open, Token::Word(_)]) => drop(tokens.pop()),
            _ if is_inner(first) => {
                length = rest.find(|c| !is_inner(c)).unwrap_or(rest.len());
                tokens.extend(classified(&rest[..length], length == line.len()));
                if first.is_alphabetic() {
                    length += subscript_length(&rest.as_bytes()[length..]);
                }
            }
            _ => {}
        }
        rest = &rest[length..];
    }
    tokens
}

/// The bracketed number in GF(2), y[1] and Out[12] is part of the name.
fn subscript_length(after_name: &[u8]) -> usize {
    match after_name {
        [b'(' | b'[', b'0'..=b'9', b')' | b']', ..] => 3,
        [b'(' | b'[', b'1'..=b'9', b'0'..=b'9', b')' | b']', ..] => 4,
        [b'(' | b'[', b'1'..=b'9', b'0'..=b'9', b'0'..=b'9', b')' | b']', ..] => 5,
        _ => 0,
    }
}

/// Turns the name before a `=` or `:` into a label: `y1 =`, `row 1:`, `1:`, `In [1]:`. `after` is the rest of the line.
fn label(tokens: &mut Vec<Token>, after: &str) {
    let is_count = |number: &str| number.len() == 1 || number.len() < 4 && !number.starts_with('0');
    let taken = match &tokens[..] {
        [.., Token::Word(_), Token::Open, Token::Number(_), Token::Close] => 4,
        [.., Token::Word(_), Token::Number(number)] if is_count(number) => 2,
        // A spreadsheet keeps leading zeros as ="0011".
        [.., Token::Number(_)] if after.starts_with('"') => return,
        [Token::Number(number)] if is_count(number) && !after.is_empty() => 1,
        [.., Token::Word(_)] => 1,
        _ => return,
    };
    let name = match tokens.drain(tokens.len() - taken..).next() {
        Some(Token::Word(name)) => name,
        _ => String::new(),
    };
    tokens.push(Token::Label(name));
}

fn classified(text: &str, is_whole_line: bool) -> Option<Token> {
    let is_numeral = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let doubt = |cause| Some(Token::Doubtful(text.into(), cause));
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "+0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    match text {
        "." | "False" | "FALSE" => Some(Token::Number("0".into())),
        "True" | "TRUE" => Some(Token::Number("1".into())),
        _ if text.contains("...") || text.contains(['…', '⋯', '⋮']) => {
            doubt("stands for entries that were left out. Print the whole matrix")
        }
        _ if text.starts_with("0b") && is_numeral(&text[2..]) => Some(Token::Number(text[2..].into())),
        _ if is_numeral(whole)
            && is_numeral(exponent.trim_start_matches(['+', '-']))
            && (fraction.is_empty() || is_numeral(fraction)) =>
        {
            if exponent.contains(|c| ('1'..='9').contains(&c)) {
                doubt(
                    "has lost digits: a spreadsheet took the row for a number. \
                     Save the cells as text, or give each digit a cell",
                )
            } else if fraction.contains(|c| c != '0') {
                doubt("is not a whole number")
            } else {
                Some(Token::Number(whole.into()))
            }
        }
        _ if text.strip_prefix('-').is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit())) => {
            doubt("is negative. Write it as a digit from 0 up")
        }
        _ if is_mistyped_row(text, is_whole_line) => doubt("has a character that is no digit"),
        _ => text.contains(char::is_alphanumeric).then(|| Token::Word(text.into())),
    }
}

/// Digits with letters that look like digits; or mostly digits, and no row's name such as y12.
fn is_mistyped_row(text: &str, is_whole_line: bool) -> bool {
    let (digits, length) = (text.bytes().filter(u8::is_ascii_digit).count(), text.chars().count());
    let is_lookalike = digits > 0 && length > 2 && text.chars().all(|c| c.is_ascii_digit() || "OolI".contains(c));
    is_lookalike || 2 * digits > length && (digits > 3 || is_whole_line || !text.starts_with(char::is_alphabetic))
}
