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
    /// Something that is an error in a row, and harmless in a title.
    Doubtful(String),
}

pub fn read(line: &str) -> Vec<Token> {
    let is_inner = |c: char| c.is_alphanumeric() || "._+-/^…⋯⋮".contains(c);
    let (mut tokens, mut rest) = (Vec::new(), line);
    while let Some(first) = rest.chars().next() {
        let mut length = first.len_utf8();
        match first {
            '[' | '(' | '{' => tokens.push(Token::Open),
            ']' | ')' | '}' => tokens.push(Token::Close),
            ';' => tokens.push(Token::Semicolon),
            '=' | ':' => label(&mut tokens, rest[1..].starts_with('"')),
            _ if is_inner(first) => {
                length = rest.find(|c| !is_inner(c)).unwrap_or(rest.len());
                tokens.extend(classified(&rest[..length]));
                // GF(2), y[1] and Out[3] are names.
                if first.is_alphabetic()
                    && let Some(inside) = rest[length..].strip_prefix(['(', '['])
                {
                    let digits = inside.bytes().take_while(u8::is_ascii_digit).count();
                    length += if (1..=3).contains(&digits) && inside[digits..].starts_with([')', ']']) {
                        digits + 2
                    } else {
                        0
                    };
                }
            }
            _ => {}
        }
        rest = &rest[length..];
    }
    tokens
}

/// Turns the name before a `=` or `:` into a label: `y1 =`, `row 1:`, `1:`, `In [1]:`.
fn label(tokens: &mut Vec<Token>, opens_quote: bool) {
    let taken = match &tokens[..] {
        [.., Token::Word(_), Token::Open, Token::Number(_), Token::Close] => 4,
        [Token::Word(_), Token::Number(_)]
        | [.., Token::Label(_) | Token::Number(_), Token::Word(_), Token::Number(_)] => 2,
        // A spreadsheet keeps leading zeros as ="0011".
        [.., Token::Number(_)] if opens_quote => return,
        [.., Token::Word(_) | Token::Number(_)] => 1,
        _ => return,
    };
    let name = match tokens.drain(tokens.len() - taken..).next() {
        Some(Token::Word(name)) => name,
        _ => "row".into(),
    };
    tokens.push(Token::Label(name));
}

fn classified(text: &str) -> Option<Token> {
    let is_numeral = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let doubt = |cause: &str| Some(Token::Doubtful(format!("{} {cause}.", quoted(text))));
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "+0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits = text.bytes().filter(u8::is_ascii_digit).count();
    match text {
        "." | "False" => Some(Token::Number("0".into())),
        "True" => Some(Token::Number("1".into())),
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
                    "has lost digits: a spreadsheet took the row for a number. Save the cells as text, or give each digit a cell",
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
        // Mostly digits, and no name such as y12: a row with a slip in it.
        _ if 2 * digits > text.chars().count()
            && (digits > 3 || !text.starts_with(char::is_alphabetic) || text.starts_with(['O', 'o', 'l', 'I'])) =>
        {
            doubt("has a character that is no digit")
        }
        _ => text.contains(char::is_alphanumeric).then(|| Token::Word(text.into())),
    }
}
