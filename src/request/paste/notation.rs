//! Removes what belongs to one system's notation, leaving numbers, words, brackets and lines.

use crate::error::quoted;

pub fn simplified(text: &str) -> Result<String, String> {
    // These would pass for comments, and hide the rest of their row.
    if let Some(error) = ["#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!"].iter().find(|&e| text.contains(e)) {
        return Err(format!("A cell holds the spreadsheet error {error}. Put a digit there."));
    }
    let text = without_comments(text);
    if is_transposed(&text) {
        return Err("This matrix is transposed. Give it with each vector as a row.".into());
    }
    // GAP breaks a long line with a backslash. Any other backslash is LaTeX.
    let joined = text.replace("\\\n", "");
    let text = if joined.contains('\\') { without_latex(&text) } else { joined };
    let text = unwrapped(&unwrapped(&text, "ZmodnZObj("), "np.int64(").replace("One(", "(");
    Ok(with_blocks_joined(&with_gap_elements_read(&text)?))
}

fn is_transposed(text: &str) -> bool {
    let marks = [").T", "^T", "^{T", "^\\top", "^{\\top", "ranspose(", "ransposedMat("];
    marks.iter().any(|mark| text.contains(mark)) || text.contains("]'") && !text.contains("'[")
}

fn without_comments(text: &str) -> String {
    let code = |line: &'_ str| ["#", "%", "//"].iter().filter_map(|mark| line.find(mark)).min().unwrap_or(line.len());
    text.lines().map(|line| &line[..code(line)]).collect::<Vec<_>>().join("\n")
}

/// Drops the commands and braces. If there is a `\\`, rows end there and not with the lines.
fn without_latex(text: &str) -> String {
    let breaks_rows = text.contains("\\\\") || text.contains("\\cr");
    let text = text.replace('\n', if breaks_rows { " " } else { "\n" });
    let (mut rest, mut plain) = (&text[..], String::new());
    while let Some((before, command)) = rest.split_once('\\') {
        plain.push_str(before);
        let letters = command.bytes().take_while(u8::is_ascii_alphabetic).count();
        let name;
        (name, rest) = command.split_at(letters.max(command.chars().next().map_or(0, char::len_utf8)));
        plain.push_str(match name {
            "\\" | "cr" => {
                rest = after_group(rest, '[', ']');
                "\n"
            }
            "begin" | "end" => {
                let has_columns = name == "begin" && (rest.starts_with("{array}") || rest.starts_with("{tabular}"));
                rest = after_group(rest, '{', '}');
                if has_columns {
                    rest = after_group(after_group(rest, '[', ']'), '{', '}');
                }
                // A name stays on the line of its first row.
                if before.trim_end().ends_with('=') { " " } else { "\n" }
            }
            "dots" | "cdots" | "ldots" | "vdots" | "ddots" => " ... ",
            _ => " ",
        });
    }
    (plain + rest).replace(['{', '}'], "")
}

/// What follows the short argument that a text begins with; the text itself if there is none.
fn after_group(text: &str, open: char, close: char) -> &str {
    const LONGEST: usize = 400;
    let mut depth = 0;
    let end = text.char_indices().take(LONGEST).find(|&(_, c)| {
        depth += i32::from(c == open) - i32::from(c == close);
        depth <= 0
    });
    end.filter(|&(at, _)| at > 0).map_or(text, |(at, _)| &text[at + 1..])
}

/// Each call of a function, such as `ZmodnZObj(3, 4)`, becomes its first argument.
fn unwrapped(text: &str, function: &str) -> String {
    let mut pieces = text.split(function);
    let mut plain = pieces.next().unwrap_or_default().to_string();
    for piece in pieces {
        let (arguments, rest) = piece.split_once(')').unwrap_or((piece, ""));
        plain.extend([arguments.split(',').next().unwrap_or_default(), rest]);
    }
    plain
}

/// `0*Z(p)` and `Z(p)^k` become digits. As a factor of a whole matrix, `Z(p)^0` is dropped.
fn with_gap_elements_read(text: &str) -> Result<String, String> {
    let mut pieces = text.split("Z(");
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
        match read.trim_end().strip_suffix('*').map(str::trim_end) {
            None => read.push(char::from(b'0' + value)),
            Some(factor) if value == 1 || factor.ends_with('0') => read.truncate(factor.len()),
            Some(_) => return Err(format!("Z({p}) is not 1, so it changes the digits. Print the product.")),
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
