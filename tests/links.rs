//! A link survives mail, chat and course systems; a bad one is refused by its key; and no text panics the parser.

mod common;

use common::binary::{any_basis, link};
use common::{encoded, refusal, seeded};
use greedy_codes::limits::MAX_INPUT;
use greedy_codes::{Engine, RefusalKind, Request};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

const CANONICAL: [&str; 12] = [
    "v=1&mode=greedy&n=5&d=3&basis=gray&step=12",
    "v=1&mode=greedy&redundancy=9&d=5&basis=triangular:7&view=present&speed=0.5",
    "v=1&mode=greedy&n=3&d=2&basis=001,011,110",
    "v=1&mode=greedy&n=70&d=3&basis=lex&step=1180591620717411303423",
    "v=1&mode=greedy&n=1&d=2&order=1,0",
    "v=1&mode=greedy&n=4&d=2&order=shuffle:0",
    "v=1&mode=errors&n=4&correct=list:0011&detect=burst:3",
    "v=1&mode=errors&q=3&n=1&correct=list:1,2,1,1",
    "v=1&mode=field&q=9&redundancy=3&d=4&method=hybrid&table=81",
    "v=1&mode=z4&n=2&property=euclidean&d=2&basis=13,01&zero=exempt&orthogonal=yes&pair=12,03",
    "v=1&mode=z4&n=8&property=even-dot&basis=random:3",
    "v=1&mode=bounds&n=100&d=6",
];

fn canonical(link: &str) -> Result<String, String> {
    link.parse::<Request>().map(|request| request.to_string()).map_err(|refusal| refusal.message)
}

/// The ways in which parameters arrive inside an address.
fn addresses(link: &str) -> Vec<String> {
    let page = "https://example.org/my%20course/index.html";
    let by_value = link.replace(',', "%2C").replace(':', "%3A");
    let mut all = vec![link.into(), format!("#{link}"), format!("?{link}"), format!("file:///C:/codes.html#{link}")];
    let tails = [
        format!("#{link}"),
        format!("?{link}"),
        format!("%23{link}"),
        format!("#/{link}&"),
        format!("#{}", link.to_uppercase()),
        format!("#{by_value}"),
        format!("#{}", by_value.replace('%', "%25")),
        format!("#{}", link.replace('&', "&amp;")),
        format!("#{}", link.replace('&', "&amp;amp;")),
        format!("#{}", link.replace('&', "&#38;")),
        format!("?{}", link.replace('&', "&#38;")),
        format!("#{}", link.replace('&', "%26")),
        format!("#{}", encoded(link)),
        format!("#{}", encoded(encoded(link))),
        format!("#{}", encoded(link.replace('&', "&amp;"))),
        format!("#{}?utm_source=mail", encoded(link)),
        format!("?utm_source=mail&fbclid=IwAR0#{link}"),
        format!("?course=7#{link}"),
        format!("#{link}&utm_campaign=week%203&gclid=x"),
        format!("#{link}?utm_source=mail"),
        format!("?{link}&utm_referrer={}", encoded("https://mail.example/?in=1")),
        format!("?{link}#_=_"),
        format!("?{link}#top"),
    ];
    all.extend(tails.map(|tail| format!("{page}{tail}")));
    for whole in [format!("{page}#{link}"), format!("{page}?{link}")].map(encoded) {
        all.push(format!("https://safelinks.example/?url={whole}&data=05%7C01&reserved=0"));
        all.push(format!("https://search.example/url?q={whole}"));
        all.push(whole);
    }
    all
}

#[test]
fn mangled_links_mean_the_same() {
    let wrappers = [
        ("", ""),
        ("<", ">"),
        ("(", ")."),
        ("[", "],"),
        ("[the code](", ")"),
        ("“", "”!"),
        ("'", "';"),
        ("`", "`?"),
        ("**", "**"),
        (" \u{200b}", "\r\n"),
        ("", "..."),
        ("(<", ">)…"),
    ];
    for link in CANONICAL {
        for (address, (before, after)) in
            addresses(link).iter().flat_map(|address| wrappers.map(|pair| (address, pair)))
        {
            assert_eq!(
                canonical(&format!("{before}{address}{after}")).as_deref(),
                Ok(link),
                "{before}{address}{after}"
            );
        }
    }
}

#[test]
fn a_matrix_may_end_a_link() {
    for value in ["[[0,1],[1,0]]", "(0,1),(1,0)", ".+1%0A1+.", ".%201%0A1%20.", "0%2B1%250A1%2B0", "%5B0+1%3B1+0%5D"] {
        for link in [format!("https://example.org/#d=1&basis={value}"), format!("(#d=1&basis={value}).")] {
            assert_eq!(canonical(&link).as_deref(), Ok("v=1&mode=greedy&n=2&d=1&basis=01,10"), "{link}");
        }
    }
}

#[test]
fn the_canonical_form_orders_the_keys_and_drops_defaults() {
    for (typed, expected) in [
        ("step=0&d=03&n=5", "v=1&mode=greedy&n=5&d=3&basis=lex"),
        ("correct=Weight: 1&n=5&q=2&mode=errors", "v=1&mode=errors&n=5&correct=weight:1"),
        ("mode=field&table=65536&method=hybrid&d=3&n=4&q=3", "v=1&mode=field&q=3&n=4&d=3&method=hybrid"),
        ("mode=z4&zero=tested&orthogonal=no&d=2&n=3", "v=1&mode=z4&n=3&property=lee&d=2&basis=canonical"),
    ] {
        assert_eq!(canonical(typed).as_deref(), Ok(expected));
    }
}

#[test]
fn a_bad_link_is_refused_by_its_key() {
    for (link, key, message) in [
        ("n=4&d=3&bases=gray", "bases", "no key"),
        ("n=4&N=5&d=3", "n", "twice"),
        ("n=4&d=3&gray", "gray", "no value"),
        ("v=2&n=4&d=3&novelty=1", "v", "newer version"),
        ("https://example.org/codes/", "d", "missing"),
        ("n=4.5&d=3", "n", "whole number"),
        ("n=0&d=3", "n", "at least 1"),
        ("n=4&redundancy=3&d=3", "redundancy", "both"),
        ("redundancy=3&d=2", "redundancy", "d of 3"),
        ("redundancy=3&d=3&basis=random:1", "redundancy", "any length"),
        ("n=4&d=3&basis=grey", "basis", "lex, gray"),
        ("n=4&d=3&basis=triangluar:5", "basis", "triangular:SEED"),
        ("n=4&d=3&basis=random:18446744073709551616", "basis", "64 bits"),
        ("n=2&d=1&basis=lex&order=shuffle:1", "order", "both"),
        ("mode=field&q=6&n=4&d=3", "q", "No field has 6"),
        ("mode=field&q=3&n=4&d=3&table=9", "table", "hybrid"),
        ("mode=z4&n=4&property=self-dot&d=2", "d", "weight"),
        ("mode=bounds&n=4&d=3&step=1", "step", "no key"),
    ] {
        let refused = refusal(link);
        assert_eq!((refused.kind, refused.key.as_str()), (RefusalKind::Input, key), "{link}");
        assert!(refused.message.contains(message), "{link}: {refused}");
    }
}

/// A pass that took time with the square of the length would run for minutes on one of these.
#[test]
fn repetitive_text_at_the_size_limit_is_refused() {
    let fill = |unit: &str, share: usize| unit.repeat((MAX_INPUT - 100) / share / unit.len());
    let units = [
        "?a=#",
        "&amp;",
        "%25",
        "%26n%3D",
        "1 ",
        "1\n",
        "[1]",
        "(",
        ").",
        "a:",
        "\\\\[",
        "\\begin{",
        "Z(",
        "Column\n1\n",
    ];
    let mut texts = Vec::from(units.map(|unit| fill(unit, 1)));
    texts.push(fill("a 2\n", 2) + &fill("1 ", 2));
    texts.push(format!("1*{}{}", fill(" ", 2), fill("Z(2)", 2)));
    for text in texts {
        assert!(canonical(&text).is_err() && canonical(&format!("n=2&d=1&basis={text}")).is_err(), "{}", &text[..20]);
    }
    let refused = refusal(&format!("d=1&basis={}", "1".repeat(MAX_INPUT)));
    assert_eq!((refused.kind, refused.key.as_str()), (RefusalKind::Limit, "basis"));
}

/// Scraps of links and of matrices, in any order.
fn scraps() -> impl Strategy<Value = String> {
    let scraps = "0 1 01 10 11 2 3 . , , ; : = & # ? % %2 %25 %26 %3D %ff %00 + - e [ ] [ ] ( ) { } < \" ' \
                  \\ \\\\ \\begin \\end {array} Z( Z(2) ^ * ZmodnZObj( G= H= y1 Column é … \
                  n=2 d=1 basis= order= list: step= &amp; http ]( |";
    let scrap = select(scraps.split(' ').chain([" ", " ", "\n", "\n", "\r"]).map(String::from).collect::<Vec<_>>());
    vec(prop_oneof![30 => scrap, 1 => any::<char>().prop_map(String::from)], 0..14).prop_map(|scraps| scraps.concat())
}

proptest! {
    #![proptest_config(seeded(20_000))]

    #[test]
    fn any_text_is_refused_or_prints_as_a_link_to_the_same(
        text in scraps(),
        cut: usize,
        link in select(&CANONICAL[..]),
    ) {
        let (before, after) = link.split_at(cut % (link.len() + 1));
        let values =
            ["d=1&basis", "d=1&order", "mode=z4&d=1&basis", "mode=errors&q=3&n=2&correct", "mode=errors&n=1&correct"];
        let links = values.map(|start| format!("{start}={}", encoded(&text)));
        for typed in links.into_iter().chain([format!("{before}{text}{after}"), text]) {
            match typed.parse::<Request>() {
                Ok(request) => prop_assert_eq!(request.to_string().parse::<Request>(), Ok(request)),
                Err(refusal) => {
                    prop_assert!(refusal.message.ends_with('.') && refusal.message.len() < 600, "{}", refusal)
                }
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_typed_basis_prints_as_it_was_typed(rows in any_basis(20), step: u128) {
        let typed = format!("v=1&mode=greedy&{}&step={}", link(&rows, 3), step.max(1));
        prop_assert_eq!(Engine::inspect(&typed).link, Some(typed));
    }
}
