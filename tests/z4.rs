//! Algorithm A, the Gray map and the facts of a code over Z₄, against their definitions.

mod common;

use common::qary::*;
use common::{analyze, binary, call, construct, details, explain, locate, seeded, sorted, tally};
use greedy_codes::algebra::z4::{Z4Basis, Z4Word};
use greedy_codes::code::Z4Code;
use greedy_codes::construct::z4::Selection;
use greedy_codes::report::{Details, Stage, Verdict};
use greedy_codes::{Budget, Engine};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

fn z4() -> Ring {
    Ring::modulo(4)
}

fn lee(word: &[u8]) -> usize {
    word.iter().map(|&digit| [0, 1, 2, 1][usize::from(digit)]).sum()
}

fn euclidean(word: &[u8]) -> usize {
    word.iter().map(|&digit| [0, 1, 4, 1][usize::from(digit)]).sum()
}

fn gray(word: &[u8]) -> u32 {
    word.iter().rev().fold(0, |high, &digit| high << 2 | [0b00, 0b01, 0b11, 0b10][usize::from(digit)])
}

fn orthogonal_to(code: &[Digits], n: usize) -> Vec<Digits> {
    sorted(z4().space(n).into_iter().filter(|x| code.iter().all(|word| z4().dot(x, word) == 0)))
}

#[derive(Clone, Debug)]
struct Case {
    rows: Vec<Digits>,
    property: &'static str,
    d: usize,
    exempt: bool,
    orthogonal: bool,
}

/// What Algorithm A did at each place of the order.
struct Run {
    order: Vec<Digits>,
    verdicts: Vec<Verdict>,
    code: Vec<Digits>,
}

impl Case {
    fn link(&self) -> String {
        let d = if self.property.ends_with("dot") { String::new() } else { format!("&d={}", self.d) };
        let (zero, orthogonal) = (["tested", "exempt"][self.exempt as usize], ["no", "yes"][self.orthogonal as usize]);
        let rows = spell_all(&self.rows).join(",");
        format!("mode=z4&property={}{d}&basis={rows}&zero={zero}&orthogonal={orthogonal}", self.property)
    }

    fn has_property(&self, x: &[u8]) -> bool {
        match self.property {
            "lee" => lee(x) >= self.d,
            "hamming" => weight(x) >= self.d,
            "euclidean" => euclidean(x) >= self.d,
            "self-dot" => z4().dot(x, x) == 0,
            _ => z4().dot(x, x).is_multiple_of(2),
        }
    }

    fn passes(&self, sum: &[u8]) -> bool {
        self.has_property(sum) || self.exempt && weight(sum) == 0
    }

    fn admits(&self, a: &Digits, code: &[Digits]) -> bool {
        code.iter().all(|c| self.passes(&z4().add(c, 1, a)) && self.passes(&z4().add(c, 2, a)))
            && (!self.orthogonal || code.iter().chain([a]).all(|c| z4().dot(a, c) == 0))
    }

    fn algorithm_a(&self) -> Run {
        let n = self.rows.len();
        let order: Vec<Digits> = z4().space(n).iter().map(|place| z4().combine(place, &self.rows, n)).collect();
        let (mut verdicts, mut generators) = (vec![Verdict::Start], Vec::new());
        for level in 0..n {
            let (code, mut is_found) = (z4().span(&generators, n), false);
            for a in &order[1 << (2 * level)..4 << (2 * level)] {
                verdicts.push(match is_found {
                    true => Verdict::Skipped,
                    false if self.admits(a, &code) => Verdict::Chosen,
                    false => Verdict::Rejected,
                });
                if verdicts.ends_with(&[Verdict::Chosen]) {
                    generators.push(a.clone());
                    is_found = true;
                }
            }
        }
        Run { order, verdicts, code: z4().span(&generators, n) }
    }
}

impl Run {
    fn generators_before(&self, end: usize) -> Vec<Digits> {
        (0..end).filter(|&at| self.verdicts[at] == Verdict::Chosen).map(|at| self.order[at].clone()).collect()
    }
}

fn any_case() -> impl Strategy<Value = Case> {
    let rows = (binary::any_basis(5), any::<[u8; 5]>()).prop_map(|(odd, twos)| {
        let row = |(odd, twos): (&u32, u8)| z4().add(&digits((*odd).into(), 2, 5), 2, &digits(twos.into(), 2, 5));
        odd.iter().zip(twos).map(|pair| row(pair)[..odd.len()].to_vec()).collect()
    });
    let property = select(&["lee", "hamming", "euclidean", "self-dot", "even-dot"][..]);
    (rows, property, 0..6usize, any::<[bool; 2]>()).prop_map(|(rows, property, d, [exempt, orthogonal])| Case {
        rows,
        property,
        d,
        exempt,
        orthogonal,
    })
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_engine_runs_algorithm_a(case in any_case()) {
        let (run, report) = (case.algorithm_a(), construct(&case.link()));
        prop_assert_eq!(report.generators, Some(spell_all(&run.generators_before(run.order.len()))));
        prop_assert_eq!(report.size, run.code.len().to_string());
        // A code of type 4^k₁ 2^k₂ has 2^(k₁ + k₂) words of order at most 2.
        let ([fours, twos], even) =
            (report.r#type.unwrap(), run.code.iter().filter(|word| word.iter().all(|digit| digit % 2 == 0)));
        prop_assert_eq!((1 << (2 * fours + twos), 1 << (fours + twos)), (run.code.len(), even.count()));
    }

    #[test]
    fn theorem_2_every_codeword_has_the_property(case in any_case()) {
        let code = z4().span(&read_all(&construct(&case.link()).generators.unwrap()), case.rows.len());
        prop_assert!(code[1..].iter().all(|word| case.has_property(word)));
        prop_assert!(!case.orthogonal || analyze(&case.link()).self_orthogonal.unwrap());
    }

    /// It is stated for the paper's test, which has neither option.
    #[test]
    fn lemma_1_a_level_has_no_second_generator(case in any_case()) {
        let case = Case { exempt: false, orthogonal: false, ..case };
        let (run, n) = (case.algorithm_a(), case.rows.len());
        for end in (1..=n).map(|level| 1 << (2 * level)) {
            let Stage::Z4(stage) = explain(&case.link(), end - 1).stage else { panic!("not over Z4") };
            let code = z4().span(&read_all(&stage.generators), n);
            prop_assert!(run.order[end / 4..end].iter().all(|x| code.contains(x) || !case.admits(x, &code)));
        }
    }

    #[test]
    fn each_verdict_and_witness_is_true(case in any_case(), steps: [usize; 6]) {
        let (run, n) = (case.algorithm_a(), case.rows.len());
        let chosen = (0..run.order.len()).filter(|&at| run.verdicts[at] == Verdict::Chosen);
        for step in chosen.flat_map(|at| [at - 1, at]).chain(steps.map(|step| step % run.order.len())) {
            let (report, a) = (explain(&case.link(), step), &run.order[step]);
            let Stage::Z4(stage) = report.stage else { panic!("not over Z4") };
            prop_assert_eq!((&report.vector, stage.verdict), (&spell(a), run.verdicts[step]));
            prop_assert_eq!(locate(&case.link(), &report.vector), step.to_string());
            let next = |wanted: &[Verdict]| {
                (step + 1..run.order.len()).find(|&at| wanted.contains(&run.verdicts[at])).map(|at| at.to_string())
            };
            prop_assert_eq!(report.next_codeword, next(&[Verdict::Chosen]));
            prop_assert_eq!(report.next_played, next(&[Verdict::Chosen, Verdict::Rejected]));
            prop_assert_eq!(sorted(read_all(&stage.words)), z4().span(&run.generators_before(step + 1), n));
            prop_assert_eq!(
                binary::read_all(&stage.images),
                read_all(&stage.words).iter().map(|word| gray(word)).collect::<Vec<_>>()
            );
            prop_assert_eq!(stage.witness.is_some(), stage.verdict == Verdict::Rejected);
            let Some(witness) = stage.witness else { continue };
            let (c, sum) = (read(&witness.codeword), read(&witness.vector));
            prop_assert!(z4().span(&run.generators_before(step), n).contains(&c));
            prop_assert_eq!(&sum, &z4().add(&c, witness.multiple, a));
            match witness.fails {
                "property" => prop_assert!(!case.passes(&sum)),
                "self" => prop_assert!(case.orthogonal && z4().dot(a, a) != 0),
                _ => prop_assert!(case.orthogonal && z4().dot(a, &c) != 0),
            }
        }
    }

    #[test]
    fn the_facts_of_the_code_are_those_of_its_gray_image(case in any_case()) {
        let (code, n, report) = (case.algorithm_a().code, case.rows.len(), analyze(&case.link()));
        let image = sorted(code.iter().map(|word| gray(word)));
        let is_in_image = |word: u32| image.binary_search(&word).is_ok();
        prop_assert_eq!(report.minimum_distance, binary::minimum_distance(&image));
        prop_assert_eq!(report.covering_radius, Some(binary::covering_radius(&image, 2 * n)));
        prop_assert_eq!(report.weight_distribution, Some(tally(image.iter().map(|&word| binary::weight(word)), 2 * n)));
        prop_assert_eq!(report.gray_image_linear, Some(image.iter().all(|x| image.iter().all(|y| is_in_image(x ^ y)))));
        let least = |measure: fn(&[u8]) -> usize| code[1..].iter().map(|word| measure(word)).min().unwrap();
        prop_assert_eq!(report.minimum_weights, (code.len() > 1).then(|| [lee, weight, euclidean].map(least)));
        let dual = orthogonal_to(&code, n);
        prop_assert_eq!(report.self_orthogonal, Some(code.iter().all(|word| dual.contains(word))));
        prop_assert_eq!(report.self_dual, Some(code == dual));

        let Details::Z4(details) = details(&case.link()) else { panic!("not over Z4") };
        prop_assert_eq!(z4().span(&read_all(&details.dual), n), dual);
        prop_assert_eq!(&sorted(binary::read_all(&details.gray_image.unwrap())), &image);
        let ball = |d| (0..1 << (2 * n)).filter(|&vector| binary::weight(vector) < d).count();
        prop_assert_eq!(details.meets_gilbert, report.minimum_distance.map(|d| code.len() * ball(d) >= 1 << (2 * n)));
        prop_assert_eq!(Some(details.escape.is_none()), report.gray_image_linear);
        if let Some(escape) = details.escape {
            let [x, y] = escape.words.map(|word| binary::read(&word.image));
            prop_assert!(is_in_image(x) && is_in_image(y) && !is_in_image(x ^ y));
            prop_assert_eq!(binary::read(&escape.sum.image), x ^ y);
        }
    }

    #[test]
    fn the_gray_map_keeps_distances(x in vec(0..4u8, 14), y in vec(0..4u8, 14)) {
        let link = format!("mode=z4&n=14&property=even-dot&pair={},{}", spell(&x), spell(&y));
        let Stage::Z4(stage) = call(&link, Engine::explain).stage else { panic!("not over Z4") };
        let (pair, expected) = (stage.pair.unwrap(), lee(&z4().subtract(&x, &y)));
        prop_assert_eq!([pair.lee_distance, pair.hamming_distance, pair.digit_distances.iter().sum()], [expected; 3]);
        prop_assert_eq!(pair.words.map(|word| binary::read(&word.image)), [gray(&x), gray(&y)]);
    }

    #[test]
    fn any_span_has_a_standard_form_and_a_dual(rows in vec((vec(0..4u8, 5), 1..3u8), 0..6)) {
        let rows: Vec<Digits> = rows.iter().map(|(row, factor)| z4().add(&[0; 5], *factor, row)).collect();
        let code = Z4Code::spanned_by(&rows.iter().map(|row| Z4Word::from_digits(row)).collect::<Vec<_>>(), 5);
        let (words, listed) =
            (z4().span(&rows, 5), |code: &Z4Code| sorted(code.words().iter().map(|word| word.to_digits(5))));
        prop_assert_eq!(&listed(&code), &words);
        prop_assert_eq!(listed(&code.dual()), orthogonal_to(&rows, 5));
        prop_assert!(
            z4().space(5).iter().all(|x| code.contains(Z4Word::from_digits(x)) == words.binary_search(x).is_ok())
        );
        // (I A B; 0 2I 2C), with A binary.
        let form = code.standard_form();
        for (&(row, own), is_four) in
            form.fours.iter().map(|row| (row, true)).chain(form.twos.iter().map(|row| (row, false)))
        {
            prop_assert!(form.fours.iter().all(|&(_, at)| row.digit(at) == u8::from(at == own)));
            prop_assert!(form.twos.iter().all(|&(_, at)| row.digit(at) / 2 == u8::from(at == own)));
            prop_assert!(is_four || row.times(2) == Z4Word::ZERO);
        }
    }
}

/// Places past 4⁶ take the engine's second table of vectors.
#[test]
fn the_canonical_basis_finds_the_octacode() {
    let rows = (0..8).rev().map(|at| digits(1 << at, 2, 8)).collect();
    let run = Case { rows, property: "lee", d: 6, exempt: false, orthogonal: false }.algorithm_a();
    let report = analyze("mode=z4&n=8&d=6");
    assert_eq!(construct("mode=z4&n=8&d=6").generators, Some(spell_all(&run.generators_before(1 << 16))));
    assert_eq!(
        (report.name, report.self_dual, report.gray_image_linear),
        (Some("the octacode"), Some(true), Some(false))
    );
    assert_eq!(
        [6, 8, 10].map(|weight| report.weight_distribution.as_ref().unwrap()[weight].clone()),
        ["112", "30", "112"]
    );
}

#[test]
fn proposition_7_and_theorem_8_are_false() {
    assert_eq!(analyze("mode=z4&n=3&d=2").covering_radius, Some(2));
    let link = "mode=z4&d=3&basis=01102,31111,01030,32111,21301";
    let Details::Z4(details) = details(link) else { panic!("not over Z4") };
    assert_eq!(construct(link).size, "16");
    assert_eq!((details.gilbert_size.as_deref(), details.meets_gilbert), (Some("19"), Some(false)));
}

#[test]
fn a_closure_is_a_property() {
    let found = Selection::new(|word: Z4Word| word.hamming_weight() >= 3);
    let generators = found.algorithm_a(&Z4Basis::canonical(6), Budget::default()).generators;
    let spelled = generators.iter().map(|(_, generator)| generator.spell(6)).collect();
    assert_eq!(construct("mode=z4&n=6&property=hamming&d=3").generators, Some(spelled));
}
