//! The 0 to 3 metric over Z_q and the greedy code under it, against their definitions.

mod common;

use common::qary::*;
use common::{analyze, call, construct, details, explain, seeded, tally};
use greedy_codes::construct::errors::Metric;
use greedy_codes::report::{Details, Outcome, Stage, Verdict};
use greedy_codes::request::Problem;
use greedy_codes::{Engine, Request};
use proptest::collection::vec;
use proptest::prelude::*;
use std::collections::BTreeSet;

type Set = BTreeSet<Digits>;

#[derive(Clone, Debug)]
struct Case {
    ring: Ring,
    n: usize,
    link: String,
    /// E, D ∪ E and their sum.
    correct: Set,
    noticed: Set,
    differences: Set,
}

impl Case {
    fn norm(&self, x: &Digits) -> u8 {
        [weight(x) == 0, self.correct.contains(x), self.differences.contains(x)].iter().map(|&is| u8::from(!is)).sum()
    }

    fn greedy_code(&self) -> Vec<Digits> {
        let mut code: Vec<Digits> = Vec::new();
        for x in self.ring.space(self.n) {
            if code.iter().all(|word| self.norm(&self.ring.subtract(&x, word)) == 3) {
                code.push(x);
            }
        }
        code
    }
}

fn any_set(ring: Ring, n: usize) -> impl Strategy<Value = (String, Set)> {
    let those = move |wanted: &dyn Fn(&Digits) -> bool| ring.space(n).into_iter().filter(wanted).collect::<Set>();
    let list = move |words: Vec<Digits>| {
        let is_listed = |x: &Digits| words.contains(x) || words.contains(&ring.subtract(&vec![0; n], x));
        (format!("list:{}", spell_all(&words).join(",")), those(&|x| weight(x) == 0 || is_listed(x)))
    };
    prop_oneof![
        (0..2usize).prop_map(move |t| (format!("weight:{t}"), those(&|x| weight(x) <= t))),
        (0..3usize).prop_map(move |b| (format!("burst:{b}"), those(&|x| spell(x).trim_matches('0').len() <= b))),
        vec(vec(0..ring.q, n), 1..4).prop_map(list),
    ]
}

fn any_case() -> impl Strategy<Value = Case> {
    (3..10u8, 0..2usize).prop_flat_map(|(q, shorter)| {
        let (ring, n) = (Ring::modulo(q), longest(q, 350) - shorter);
        (any_set(ring, n), any_set(ring, n)).prop_map(move |((e, correct), (d, detect))| {
            let noticed = &correct | &detect;
            let differences = noticed.iter().flat_map(|x| correct.iter().map(|y| ring.add(x, 1, y))).collect();
            let link = format!("mode=errors&q={q}&n={n}&correct={e}&detect={d}");
            Case { ring, n, link, correct, noticed, differences }
        })
    })
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn proposition_3_1_the_norm_obeys_the_triangle_inequality(case in any_case()) {
        let Problem::Errors { q, errors } = case.link.parse::<Request>().unwrap().problem else { panic!("no errors") };
        let (metric, space) = (Metric::new(q, &errors), case.ring.space(case.n));
        for (x, digits) in (0..).zip(&space) {
            prop_assert_eq!(metric.norm(x), case.norm(digits));
            for (y, other) in (0..x).zip(&space) {
                prop_assert_eq!(u64::from(metric.plus(x, y)), number(&case.ring.add(digits, 1, other), q));
                prop_assert!(metric.norm(metric.plus(x, y)) <= metric.norm(x) + metric.norm(y));
            }
        }
    }

    #[test]
    fn the_code_is_the_greedy_one(case in any_case()) {
        let (code, report, analysis) = (case.greedy_code(), construct(&case.link), analyze(&case.link));
        prop_assert_eq!(report.words, Some(spell_all(&code)));
        prop_assert_eq!(report.linear, case.ring.is_linear(&code));
        prop_assert_eq!(analysis.minimum_distance, minimum_distance(&code));
        prop_assert_eq!(analysis.covering_radius, Some(case.ring.covering_radius(&code)));
        prop_assert_eq!(analysis.weight_distribution, Some(tally(code.iter().map(|word| weight(word)), case.n)));
    }

    #[test]
    fn theorem_3_3_no_error_leads_into_another_words_neighbourhood(case in any_case()) {
        let (report, ring) = (construct(&case.link), case.ring);
        let (code, mut corrected) = (read_all(&report.words.unwrap()), Set::new());
        prop_assert!(
            code.iter().all(|word| case.correct.iter().all(|error| corrected.insert(ring.add(word, 1, error))))
        );
        for error in case.noticed.difference(&case.correct) {
            prop_assert!(code.iter().all(|word| !corrected.contains(&ring.add(word, 1, error))));
        }
        for error in case.noticed.iter().skip(1).filter(|_| report.k.is_some()) {
            let expected = if case.correct.contains(error) { Outcome::Corrected } else { Outcome::Detected };
            prop_assert_eq!(call(&format!("{}&noise={}", case.link, spell(error)), Engine::channel).outcome, expected);
        }
    }

    #[test]
    fn the_size_lies_between_the_bounds_3_7(case in any_case()) {
        let Details::Errors(details) = details(&case.link) else { panic!("not the errors mode") };
        let (space, size) = (case.ring.space(case.n).len(), case.greedy_code().len());
        prop_assert_eq!(details.neighbourhoods, (case.correct.len(), Some(case.differences.len())));
        prop_assert!(size * case.correct.len() <= space && space <= size * case.differences.len());
        prop_assert_eq!(details.least_size, Some(space.div_ceil(case.differences.len()).to_string()));
    }

    #[test]
    fn a_rejected_word_is_a_codeword_plus_two_errors(case in any_case(), steps: [usize; 8]) {
        let (code, space) = (case.greedy_code(), case.ring.space(case.n));
        for step in steps.map(|step| step % space.len()) {
            let Stage::Listed(stage) = explain(&case.link, step).stage else { panic!("not a listed step") };
            prop_assert_eq!(stage.verdict == Verdict::Chosen, code.contains(&space[step]));
            prop_assert_eq!(stage.blocker.is_none(), stage.verdict == Verdict::Chosen);
            let Some(blocker) = stage.blocker else { continue };
            let (word, [first, second]) = (read(&blocker.vector), stage.errors.unwrap().map(|error| read(&error)));
            prop_assert!(code.contains(&word) && number(&word, case.ring.q) < step as u64);
            prop_assert!(case.noticed.contains(&first) && case.correct.contains(&second));
            prop_assert_eq!(&case.ring.add(&case.ring.add(&word, 1, &first), 1, &second), &space[step]);
        }
    }
}
