//! Removes what belongs to one system's notation, leaving numbers, words, brackets and lines.

use crate::error::quoted;

pub fn simplified(text: &str) -> Result<String, String> {
    let text = without_comments(text);
    let text = if text.contains('\\') { without_latex(&text) } else { text };
    Ok(with_blocks_joined(&with_gap_elements_read(&text)?))
}

fn without_comments(text: &str) -> String {
    let code = |line: &'_ str| ["#", "%", "//"].iter().filter_map(|mark| line.find(mark)).min().unwrap_or(line.len());
    text.lines().map(|line| &line[..code(line)]).collect::<Vec<_>>().join("\n")
}

/// Keeps the body of the first environment, with `\\` as the only line end.
fn without_latex(text: &str) -> String {
    let body = text.split_once("\\end").and_then(|(before, _)| before.rsplit_once("\\begin"));
    let (mut rest, mut plain) = (text, String::new());
    if let Some((before, body)) = body {
        let has_columns = ["{array}", "{tabular}"].iter().any(|name| body.starts_with(name));
        rest = (0..=usize::from(has_columns)).fold(body, |body, _| after_group(body));
        // A matrix that is named H must not pass for a basis.
        if before.trim_end().trim_end_matches("\\left(").trim_end().ends_with("H =") {
            plain.push_str("H = ");
        }
    }
    let breaks_rows = rest.contains("\\\\") || rest.contains("\\cr");
    while let Some((before, command)) = rest.split_once('\\') {
        plain.push_str(&if breaks_rows { before.replace('\n', " ") } else { before.into() });
        let name = command
            .chars()
            .take_while(char::is_ascii_alphabetic)
            .count()
            .max(command.chars().next().map_or(0, char::len_utf8));
        rest = &command[name..];
        match &command[..name] {
            "\\" | "cr" => {
                plain.push('\n');
                rest = rest.strip_prefix('[').and_then(|gap| gap.split_once(']')).map_or(rest, |(_, after)| after);
            }
            "dots" | "cdots" | "ldots" | "vdots" | "ddots" => plain.push_str(" ... "),
            _ => plain.push(' '),
        }
    }
    plain.push_str(&if breaks_rows { rest.replace('\n', " ") } else { rest.into() });
    plain.replace(['{', '}'], "")
}

/// What follows the first `{…}`.
fn after_group(text: &str) -> &str {
    let mut depth = 0;
    let end = text.find(|c| {
        depth += i32::from(c == '{') - i32::from(c == '}');
        c == '}' && depth <= 0
    });
    end.map_or(text, |end| &text[end + 1..])
}

/// `0*Z(p)`, `Z(p)^k` and `ZmodnZObj(a, n)` become digits.
fn with_gap_elements_read(text: &str) -> Result<String, String> {
    let mut pieces = text.split("ZObj(");
    let mut plain = pieces.next().unwrap_or_default().to_string();
    for piece in pieces {
        plain.truncate(plain.trim_end_matches(char::is_alphabetic).len());
        let (arguments, rest) = piece.split_once(')').unwrap_or((piece, ""));
        plain.extend([arguments.split(',').next().unwrap_or_default(), rest]);
    }
    let mut pieces = plain.split("Z(");
    let mut read = pieces.next().unwrap_or_default().to_string();
    for piece in pieces {
        let (size, rest) = piece.split_once(')').unwrap_or((piece, ""));
        let (p, root) = match size.trim() {
            "2" => (2, 1),
            "3" => (3, 2),
            "5" => (5, 2),
            "7" => (7, 3),
            _ => {
                return Err(format!(
                    "{} is no integer modulo a prime. Write it as a digit.",
                    quoted(&format!("Z({size})"))
                ));
            }
        };
        let exponent =
            rest.strip_prefix('^').map_or("", |power| &power[..power.bytes().take_while(u8::is_ascii_digit).count()]);
        let value = (0..exponent.parse::<u8>().unwrap_or(1)).fold(1, |value, _| value * root % p);
        if read.ends_with("0*") {
            read.pop();
        } else if !read.trim_end().ends_with('*') {
            read.push(char::from(b'0' + value));
        }
        read.push_str(&rest[exponent.len() + usize::from(!exponent.is_empty())..]);
    }
    Ok(read)
}

/// MATLAB prints a wide matrix in blocks, each under "Columns 1 through 13".
fn with_blocks_joined(text: &str) -> String {
    let is_heading = |line: &str| line.trim_start().starts_with("Column");
    if text.lines().filter(|line| is_heading(line)).count() < 2 {
        return text.into();
    }
    let (mut rows, mut at) = (Vec::<String>::new(), 0);
    for line in text.lines().skip_while(|line| !is_heading(line)).filter(|line| !line.trim().is_empty()) {
        if is_heading(line) {
            at = 0;
            continue;
        }
        rows.resize(rows.len().max(at + 1), String::new());
        rows[at].extend([" ", line]);
        at += 1;
    }
    rows.join("\n")
}
