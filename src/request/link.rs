//! From a link, as mail, chat and course systems deliver it, to its keys and values.

use crate::error::{Refusal, Result, quoted};
use crate::limits::MAX_INPUT;

const TRACKING_PREFIXES: [&str; 9] = ["utm_", "mc_", "_hs", "hsa_", "pk_", "mtm_", "_ga", "oly_", "vero_"];
const TRACKING_KEYS: [&str; 17] = [
    "fbclid",
    "gclid",
    "gclsrc",
    "gad_source",
    "dclid",
    "gbraid",
    "wbraid",
    "msclkid",
    "yclid",
    "twclid",
    "ttclid",
    "igshid",
    "igsh",
    "mkt_tok",
    "_gl",
    "li_fat_id",
    "srsltid",
];
const BRACKETS: [(char, char); 4] = [('(', ')'), ('[', ']'), ('{', '}'), ('<', '>')];
const QUOTES: [char; 11] = ['"', '\'', '`', '“', '”', '‘', '’', '«', '»', '„', '*'];

/// The keys, in lower case, and their decoded values, in the order given. Tracking keys are dropped.
pub fn pairs(link: &str) -> Result<Vec<(String, String)>> {
    if link.len() > MAX_INPUT {
        let longest = link.split('&').max_by_key(|pair| pair.len()).and_then(|pair| pair.split_once('='));
        let key = longest.map(|(key, _)| key).filter(|key| ["basis", "order", "correct", "detect"].contains(key));
        return Err(Refusal::limit(key.unwrap_or("link"), "The input is longer than 1 MiB, the limit."));
    }
    let parameters = parameters(unwrapped(link), 0);
    let mut pairs = Vec::new();
    for piece in parameters.split(['&', '?']).map(without_entity).filter(|piece| !piece.trim().is_empty()) {
        let piece = if piece.contains('=') { piece.to_string() } else { decoded_fully(piece) };
        let (key, value) = piece.split_once('=').unwrap_or((&piece, ""));
        let key = decoded_fully(key).trim().to_ascii_lowercase();
        if TRACKING_KEYS.contains(&key.as_str()) || TRACKING_PREFIXES.iter().any(|prefix| key.starts_with(prefix)) {
            continue;
        }
        if !piece.contains('=') {
            return Err(Refusal::input(
                &key,
                format!("{} has no value. A link is made of pairs such as n=5.", quoted(&key)),
            ));
        }
        pairs.push((key, decoded_fully(&value.replace('+', " "))));
    }
    Ok(pairs)
}

/// The link without what was put around it.
fn unwrapped(mut link: &str) -> &str {
    // Markdown: [title](link)
    if let Some((_, target)) = link.rsplit_once("](").filter(|(_, target)| target.contains('=')) {
        link = target;
    }
    let is_blank = |c: char| c.is_whitespace() || super::text::is_invisible(c);
    link =
        link.trim_start_matches(|c| is_blank(c) || QUOTES.contains(&c) || BRACKETS.iter().any(|&(open, _)| open == c));
    // A closing bracket stays if the link opened it: a pasted matrix may end the link.
    let count = |wanted: char| link.matches(wanted).count() + link.matches(&format!("%{:X}", wanted as u8)).count();
    let mut unopened = BRACKETS.map(|(open, close)| count(close).saturating_sub(count(open)));
    while let Some(last) = link.chars().next_back() {
        let rest = &link[..link.len() - last.len_utf8()];
        match BRACKETS.iter().position(|&(_, close)| close == last) {
            Some(kind) if unopened[kind] > 0 => unopened[kind] -= 1,
            // GAP prints zero as a dot.
            None if last == '.'
                && [" ", "%20", "+"].iter().any(|space| rest.ends_with(space))
                && rest.contains('.') =>
            {
                break;
            }
            None if is_blank(last) || QUOTES.contains(&last) || ".,;:!?…。".contains(last) => {}
            _ => break,
        }
        link = rest;
    }
    link
}

/// The part of a link that holds the parameters, decoded if it was encoded as a whole.
fn parameters(link: &str, depth: usize) -> String {
    let lower = link.to_ascii_lowercase();
    let first_pair = &lower[..lower.find('=').unwrap_or(lower.len())];
    let hides_separators = lower.split("%26").skip(1).any(starts_with_key) || lower.contains("%2526");
    let is_encoded = ["%3d", "%253d", "%23", "%3f"].iter().any(|code| first_pair.contains(code));
    if depth < 4
        && (is_encoded && !link.contains('&') && !first_pair.contains('=') || hides_separators && !link.contains('&'))
    {
        return parameters(unwrapped(&decoded(link)), depth + 1);
    }
    // What comes before the first pair is the page's address.
    let address_end =
        first_pair.rfind(['#', '?']).map(|at| at + 1).or_else(|| first_pair.rfind("%23").map(|at| at + 3));
    let Some(start) = address_end else {
        let is_bare_address = first_pair.len() == link.len() && link.contains('/');
        return if is_bare_address { String::new() } else { link.into() };
    };
    let rest = link[start..].trim_start_matches(['/', '!']);
    if !link[..start].ends_with('?') {
        return rest.into();
    }
    match rest.split_once('#') {
        Some((_, fragment)) if fragment.contains('=') || fragment.to_ascii_lowercase().contains("%3d") => {
            parameters(fragment, depth + 1)
        }
        split => {
            let query = split.map_or(rest, |(query, _)| query);
            // A mail filter's redirect carries the real link as a value.
            let mut values = query.split('&').filter_map(|pair| Some(decoded(pair.split_once('=')?.1)));
            let target = values.find(|value| depth < 4 && value.starts_with("http") && value.contains("n="));
            target.map_or_else(|| query.into(), |target| parameters(&target, depth + 1))
        }
    }
}

/// Whether text begins with a key and its `=`, plain or encoded.
fn starts_with_key(text: &str) -> bool {
    let text = text.strip_prefix("amp%3b").unwrap_or(text);
    let rest = text.trim_start_matches(|c: char| c.is_ascii_lowercase() || c == '_');
    rest.len() < text.len() && (rest.starts_with('=') || rest.starts_with("%3d"))
}

/// What followed the `&` of `&amp;`, however often that was escaped.
fn without_entity(mut piece: &str) -> &str {
    let starts =
        |piece: &str, entity: &str| piece.get(..entity.len()).is_some_and(|start| start.eq_ignore_ascii_case(entity));
    while let Some(entity) =
        ["amp;", "amp%3b", "#38;", "#038;", "#x26;"].into_iter().find(|entity| starts(piece, entity))
    {
        piece = &piece[entity.len()..];
    }
    piece
}

/// Decodes again while the result still looks encoded: text that was meant has spaces or no escapes.
fn decoded_fully(text: &str) -> String {
    let mut text = decoded(text);
    for _ in 0..3 {
        if text.contains('%') && !text.contains(char::is_whitespace) {
            text = decoded(&text);
        }
    }
    text
}

/// Percent-decoding. A `%` that starts no escape stays.
fn decoded(text: &str) -> String {
    let (mut rest, mut bytes) = (text.as_bytes(), Vec::new());
    while let [first, tail @ ..] = rest {
        let hex = |at: usize| char::from(*tail.get(at)?).to_digit(16);
        match (first, hex(0), hex(1)) {
            (b'%', Some(high), Some(low)) => (bytes.push((16 * high + low) as u8), rest = &tail[2..]),
            _ => (bytes.push(*first), rest = tail),
        };
    }
    super::text::from_bytes(&bytes)
}
