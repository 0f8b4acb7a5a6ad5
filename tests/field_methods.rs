//! The five constructions over GF(q) of Spasov and Gusev, against their definitions.

mod common;

use common::qary::*;
use common::{analyze, binary, construct, explain, seeded, sorted, tally};
use greedy_codes::algebra::Field;
use greedy_codes::code::CosetWeights;
use greedy_codes::report::{Stage, Verdict};
use proptest::prelude::*;
use proptest::sample::select;

const METHODS: [&str; 6] = ["varshamov", "jenkins", "lexicographic", "hybrid", "hybrid&table=100", "hybrid&table=0"];

fn link(q: u8, n: usize, d: usize, method: &str) -> String {
    format!("mode=field&q={q}&n={n}&d={d}&method={method}")
}

fn columns(link: &str) -> Vec<u64> {
    construct(link).columns.unwrap().iter().map(|column| column.parse().unwrap()).collect()
}

/// For each syndrome of r digits, the fewest columns that combine to it.
fn coset_weights(ring: Ring, columns: &[u64], r: usize) -> Vec<u8> {
    let space = ring.space(r);
    let mut weights = vec![u8::MAX; space.len()];
    weights[0] = 0;
    for weight in 0..r as u8 {
        for at in (0..space.len()).filter(|&at| weights[at] == weight).collect::<Vec<_>>() {
            for (&column, factor) in columns.iter().flat_map(|column| (1..ring.q).map(move |by| (column, by))) {
                let sum = number(&ring.add(&space[at], factor, &space[column as usize]), ring.q) as usize;
                weights[sum] = weights[sum].min(weight + 1);
            }
        }
    }
    weights
}

fn redundancy(columns: &[u64], q: u8) -> usize {
    columns.iter().max().and_then(|top| top.checked_ilog(q.into())).map_or(0, |log| log as usize + 1)
}

/// The columns with leading digit 1: the same for codes that differ by a scaling of coordinates.
fn scaled(link: &str, q: u8) -> Vec<u64> {
    let all = columns(link);
    let r = redundancy(&all, q);
    let multiple = |column, factor| number(&Ring::field(q).add(&vec![0; r], factor, &digits(column, q, r)), q);
    all.iter().map(|&column| (1..q).map(|factor| multiple(column, factor)).min().unwrap()).collect()
}

/// q, n and d, with at most `most` words of length n.
fn small(most: u32) -> impl Strategy<Value = (u8, usize, usize)> {
    (select(&FIELD_SIZES[..]), 0..3usize, 0..7usize)
        .prop_map(move |(q, shorter, d)| (q, (longest(q, most) - shorter).max(1), d))
}

/// q, n and d, with few enough check digits to list the syndromes.
fn long() -> impl Strategy<Value = (u8, usize, usize)> {
    (select(&FIELD_SIZES[..]), 1..13usize, 0..7usize).prop_map(|(q, n, d)| (q, n, d.min(if q > 4 { 4 } else { 6 })))
}

proptest! {
    #![proptest_config(seeded(80))]

    #[test]
    fn varshamov_takes_the_least_column_that_is_no_short_combination((q, n, d) in long()) {
        let found = columns(&link(q, n, d, "varshamov"));
        for index in 0..n {
            let weights = coset_weights(Ring::field(q), &found[..index], redundancy(&found[..index], q));
            let least = weights.iter().position(|&weight| usize::from(weight) + 2 > d).unwrap_or(weights.len());
            prop_assert_eq!(found[index], least as u64);
        }
    }

    #[test]
    fn the_linear_methods_agree_by_length((q, n, d) in long()) {
        for method in METHODS {
            prop_assert_eq!(scaled(&link(q, n, d, method), q), columns(&link(q, n, d, "varshamov")), "{}", method);
        }
    }

    #[test]
    fn the_linear_methods_agree_by_redundancy(q in select(&FIELD_SIZES[..]), r in 1..10usize, d in 3..9usize) {
        let r = 1 + (r - 1) % longest(q, 750);
        let by = |method| scaled(&format!("mode=field&q={q}&redundancy={r}&d={d}&method={method}"), q);
        let longest = by("varshamov");
        let longer = columns(&link(q, longest.len() + 1, d, "varshamov"));
        prop_assert_eq!(longer, [&longest[..], &[u64::from(q).pow(r as u32)]].concat());
        prop_assert_eq!(METHODS.map(by), METHODS.map(|_| longest.clone()));
    }

    #[test]
    fn the_facts_of_a_linear_code((q, n, d) in small(3200), method in select(&METHODS[..])) {
        let (ring, report, analysis) =
            (Ring::field(q), construct(&link(q, n, d, method)), analyze(&link(q, n, d, method)));
        let (code, checks) =
            (ring.span(&read_all(&report.generators.unwrap()), n), read_all(&report.parity_check.unwrap()));
        prop_assert_eq!(
            &code,
            &sorted(ring.space(n).into_iter().filter(|x| checks.iter().all(|row| ring.dot(row, x) == 0)))
        );
        prop_assert_eq!(analysis.minimum_distance, code[1..].iter().map(|word| weight(word)).min());
        prop_assert_eq!(analysis.minimum_distance, (d <= n).then_some(d.max(1)));
        prop_assert_eq!(analysis.covering_radius, Some(ring.covering_radius(&code)));
        prop_assert_eq!(analysis.weight_distribution, Some(tally(code.iter().map(|word| weight(word)), n)));
    }

    /// Some of these tables have several pages of 4,096 entries.
    #[test]
    fn the_coset_table_equals_brute_force(
        q in select(&FIELD_SIZES[..]),
        most in select(&[10, 300, 20_000][..]),
        extra: [u64; 3],
    ) {
        let (field, r) = (Field::new(q).unwrap(), longest(q, most));
        let power = |digits: usize| u64::from(q).pow(digits as u32);
        let columns: Vec<u64> = (0..r).map(power).chain(extra.map(|column| column % power(r))).collect();
        let table = CosetWeights::of_columns(
            &field,
            &columns.iter().map(|&column| field.from_number(column)).collect::<Vec<_>>(),
        );
        let (expected, (deepest, radius)) = (coset_weights(Ring::field(q), &columns, r), table.deepest());
        prop_assert_eq!(table.entries(), &expected[..]);
        prop_assert_eq!(Some(&(radius as u8)), expected.iter().max());
        prop_assert_eq!(
            Some(field.to_number(deepest) as usize),
            expected.iter().position(|&weight| weight == radius as u8)
        );
    }

    /// w(v | t) is the least wt((0 | v) + i·1…1) + w(t + i·s), for the deepest syndrome s before the new generator.
    #[test]
    fn the_table_follows_formula_3((q, n, d) in long()) {
        let (ring, link) = (Ring::field(q), link(q, n, d.max(1), "lexicographic"));
        let (mut table, mut r, mut length) = (vec![0u8], 0, 0);
        loop {
            let radius = *table.iter().max().unwrap();
            let s = digits(table.iter().position(|&weight| weight == radius).unwrap() as u64, q, r);
            let ones = vec![1; d.max(1) - usize::from(radius)];
            length += ones.len();
            let Some(Stage::Field(stage)) = (length <= n).then(|| explain(&link, length - 1).stage) else { break };
            let Some(update) = stage.table else { break };
            let weigh = |syndrome: &Digits| {
                let (t, v) = (&syndrome[..r], [&syndrome[r..], &[0]].concat());
                (0..q)
                    .map(|i| weight(&ring.add(&v, i, &ones)) as u8 + table[number(&ring.add(t, i, &s), q) as usize])
                    .min()
                    .unwrap()
            };
            table = ring.space(r + ones.len() - 1).iter().map(weigh).collect();
            r += ones.len() - 1;
            prop_assert_eq!(&update.after, &table);
        }
    }

    #[test]
    fn every_rejection_is_true((q, n, d) in long(), method in select(&METHODS[..])) {
        let (ring, link) = (Ring::field(q), link(q, n, d, method));
        let (all, report) = (scaled(&link, q), construct(&link));
        let information: Vec<usize> =
            (0..n).filter(|&at| redundancy(&all[..=at], q) == redundancy(&all[..at], q)).collect();
        for index in 0..n {
            let Stage::Field(stage) = explain(&link, index).stage else { panic!("not over a field") };
            let (r, generator) = (stage.redundancy, information.iter().position(|&at| at == index));
            prop_assert_eq!(stage.choice, generator.map(|_| spell(&digits(all[index], q, r))));
            prop_assert_eq!(stage.codeword.as_ref(), generator.map(|row| &report.generators.as_ref().unwrap()[row]));
            prop_assert!(stage.rejections.len() as u64 >= stage.rejected.min(12));
            for rejection in stage.rejections {
                let candidate = read(&rejection.candidate);
                let at = |number: usize| if stage.method == "varshamov" { number - 1 } else { information[number - 1] };
                prop_assert!(rejection.terms.iter().all(|term| at(term.number) < index));
                let terms = rejection
                    .terms
                    .iter()
                    .fold(vec![0; r], |sum, term| ring.add(&sum, term.factor, &digits(all[at(term.number)], q, r)));
                if stage.method == "varshamov" {
                    prop_assert!(terms == candidate && rejection.terms.len() + 2 <= d);
                    continue;
                }
                // In a hybrid, the rows before the switch may lighten the sum further.
                let (sum, switch) = (ring.add(&candidate, 1, &terms), report.switched_at.unwrap_or(0));
                let kept = redundancy(&all[..switch], q);
                let rest = usize::from(coset_weights(ring, &all[..switch], kept)[number(&sum[..kept], q) as usize]);
                prop_assert_eq!(rejection.weight, Some(1 + rejection.terms.len() + weight(&sum[kept..]) + rest));
                prop_assert!(rejection.sum == Some(spell(&sum)) && rejection.weight < Some(d));
            }
        }
    }

    #[test]
    fn gilbert_takes_every_word_that_is_far_enough((q, n, d) in small(750), step: usize) {
        let (ring, link, mut code) = (Ring::field(q), link(q, n, d, "gilbert"), Vec::<Digits>::new());
        for x in ring.space(n) {
            if code.iter().all(|word| distance(word, &x) >= d) {
                code.push(x);
            }
        }
        let (report, analysis) = (construct(&link), analyze(&link));
        prop_assert_eq!(report.words, Some(spell_all(&code)));
        prop_assert_eq!([report.linear, report.escape.is_none()], [d <= 1 || ring.is_linear(&code); 2]);
        prop_assert_eq!(analysis.minimum_distance, minimum_distance(&code));
        prop_assert_eq!(analysis.covering_radius, Some(ring.covering_radius(&code)));
        let x = &ring.space(n)[step % ring.space(n).len()];
        let Stage::Listed(stage) = explain(&link, number(x, q)).stage else { panic!("not a listed step") };
        prop_assert_eq!(stage.verdict == Verdict::Chosen, code.contains(x));
        if let Some(word) = stage.blocker.map(|blocker| read(&blocker.vector)) {
            prop_assert!(code.contains(&word) && distance(&word, x) < d && number(&word, q) < number(x, q));
        }
    }
}

#[test]
fn gilberts_witness_leaves_the_code() {
    for (q, n, d) in [(5, 4, 3), (3, 7, 3), (7, 4, 3), (9, 4, 3)] {
        let report = construct(&link(q, n, d, "gilbert"));
        let (words, escape) = (report.words.unwrap(), report.escape.expect("the code is not linear"));
        assert!(words.contains(&escape.word) && words.contains(&escape.other) && !words.contains(&escape.missing));
        assert_eq!(Ring::field(q).add(&read(&escape.word), escape.factor, &read(&escape.other)), read(&escape.missing));
    }
}

#[test]
fn in_binary_every_method_gives_the_lexicode() {
    for method in METHODS.into_iter().chain(["gilbert"]) {
        assert_eq!(binary::codewords(&link(2, 14, 5, method)), binary::codewords("n=14&d=5"), "{method}");
    }
}

#[test]
fn every_linear_method_gives_the_ternary_golay_code() {
    for method in METHODS {
        let golay = analyze(&link(3, 12, 6, method));
        assert_eq!([6, 9, 12].map(|at| golay.weight_distribution.as_ref().unwrap()[at].clone()), ["264", "440", "24"]);
        assert_eq!(golay.name, Some("the extended ternary Golay code"));
    }
}

#[test]
fn the_hybrid_switches_when_its_table_is_full_and_checks_fewer_rows() {
    for (q, n, d, entries) in [(2, 40, 5, 512), (2, 30, 7, 2048), (3, 20, 5, 729), (4, 24, 4, 300)] {
        let link_with = |entries| link(q, n, d, &format!("hybrid&table={entries}"));
        let (hybrid, jenkins) = (construct(&link_with(entries)), construct(&link(q, n, d, "jenkins")));
        let all = columns(&link_with(entries));
        let fits = |length: usize| u64::from(q).pow(redundancy(&all[..length], q) as u32) <= entries;
        let is_generator = |length: usize| redundancy(&all[..length], q) == redundancy(&all[..length - 1], q);
        assert_eq!(hybrid.switched_at, (1..=n).rfind(|&length| fits(length) && is_generator(length)));
        assert!(hybrid.work.unwrap().checks < jenkins.work.unwrap().checks);

        let no_table = construct(&link_with(u64::from(q).pow(d as u32 - 1) - 1));
        assert_eq!((no_table.switched_at, no_table.work), (Some(0), jenkins.work));
    }
    assert_eq!(construct(&link(3, 12, 6, "hybrid")).switched_at, None);
}

/// These words take several packed parts.
#[test]
fn weights_of_a_long_code_through_its_dual() {
    let weights = analyze("mode=field&q=5&redundancy=3&d=3").weight_distribution.unwrap();
    // The 31 points of the plane lie on 31 lines, each with 20 triples, and each triple bears 4 words.
    assert_eq!(weights[..4], ["1", "0", "0", "2480"]);
    assert_eq!(weights.iter().map(|count| count.parse::<u128>().unwrap()).sum::<u128>(), 5u128.pow(28));
}
