//! Every route to the g-values gives those of the definition, and a seed always gives the same basis.

mod common;

use common::binary::*;
use common::{call, construct, details, explain, seeded, sorted};
use greedy_codes::algebra::{OrderedBasis, SplitMix, Triangular, Word};
use greedy_codes::construct::binary::{definition, general};
use greedy_codes::report::Details;
use greedy_codes::{Budget, Engine};
use proptest::prelude::*;

fn basis_of(link: &str) -> Vec<String> {
    let Details::Greedy(details) = details(link) else { panic!("{link} has no basis") };
    details.basis.unwrap()
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn every_route_equals_the_definition((rows, d) in with_distance(any_basis(9))) {
        let (n, order) = (rows.len(), b_order(&rows));
        let values = g_values(&order, d);
        let of_unit =
            |index: usize| u64::from(values[order.iter().position(|&vector| vector == 1u32 << index).unwrap()]);
        let expected: Vec<u64> = (0..n).map(of_unit).collect();
        let basis = OrderedBasis::from_rows(rows.iter().map(|&row| Word::from_u64(row.into(), n)).collect()).unwrap();

        prop_assert_eq!(&call(&link(&rows, d), Engine::space), &values);
        prop_assert_eq!(&definition::g_values(&order, d), &values);
        prop_assert_eq!(&general::columns(&basis, d, Budget::default()), &expected);
        if let Some(triangular) = basis.as_triangular().filter(|_| d >= 2) {
            prop_assert_eq!(&definition::parity_check_columns(triangular, d, n), &expected);
        }
    }

    #[test]
    fn a_generator_is_the_first_codeword_of_its_level((rows, d) in with_distance(any_basis(10))) {
        let (code, report) = (greedy_code(&b_order(&rows), d), construct(&link(&rows, d)));
        let firsts: Vec<u32> = (0..code.len().ilog2()).map(|bit| code[1 << bit]).collect();
        let dimension = |level| greedy_code(&b_order(&rows[..level]), d).len().ilog2() as usize;
        prop_assert_eq!(report.generators, Some(spell_all(&firsts, rows.len())));
        prop_assert_eq!(report.size, code.len().to_string());
        prop_assert_eq!(report.dimensions, Some((1..=rows.len()).map(dimension).collect()));
    }

    #[test]
    fn longer_triangular_codes_follow_theorem_3_6(seed: u64, n in 10..26usize, d in 2..10usize) {
        let expected = definition::parity_check_columns(&Triangular::Seeded(seed), d, n);
        let found = columns(&format!("n={n}&d={d}&basis=triangular:{seed}"));
        prop_assert_eq!(found.into_iter().map(u64::from).collect::<Vec<_>>(), expected);
    }

    #[test]
    fn a_redundancy_gives_the_longest_code_with_it(seed: u64, redundancy in 1..11usize, d in 3..14usize) {
        let longest = columns(&format!("redundancy={redundancy}&d={d}&basis=triangular:{seed}"));
        let longer = columns(&format!("n={}&d={d}&basis=triangular:{seed}", longest.len() + 1));
        prop_assert_eq!(&longer[..longest.len()], &longest[..]);
        prop_assert_eq!(longer.iter().position(|column| column >> redundancy != 0), Some(longest.len()));
    }

    #[test]
    fn a_seeded_triangular_basis_is_the_start_of_the_next(seed: u64, n in 1..100usize) {
        let [short, long] = [n, n + 1].map(|n| OrderedBasis::triangular(Triangular::Seeded(seed), n));
        for level in 0..n {
            prop_assert_eq!(short.row(level).top(), Some(level));
            prop_assert_eq!(format!("0{}", short.row(level)), long.row(level).to_string());
        }
    }

    #[test]
    fn a_seeded_basis_gives_the_code_of_its_rows(seed: u64, n in 1..11usize, d in 0..6usize, is_random: bool) {
        let link = format!("n={n}&d={d}&basis={}:{seed}", if is_random { "random" } else { "triangular" });
        let order = b_order(&read_all(&basis_of(&link)));
        prop_assert_eq!(sorted(order.clone()), (0..1 << n).collect::<Vec<_>>());
        prop_assert_eq!(codewords(&link), sorted(greedy_code(&order, d)));
    }
}

#[test]
fn table_i() {
    let values = [0, 1, 2, 3, 1, 0, 3, 2, 4, 5, 6, 7, 5, 4, 7, 6, 1, 0, 3, 2, 0, 1, 2, 3, 5, 4, 7, 6, 4, 5, 6, 7];
    assert_eq!(call("n=5&d=3&basis=gray", Engine::space), values);
    assert_eq!(codewords("n=5&d=3&basis=gray"), [0b00000, 0b00111, 0b11001, 0b11110]);
    for step in 0..32 {
        assert_eq!(explain("n=5&d=3&basis=gray", step).vector, spell(step ^ (step / 2), 5));
    }
}

#[test]
fn the_named_bases_are_those_of_the_paper() {
    assert_eq!(basis_of("n=4&d=3&basis=lex"), ["0001", "0010", "0100", "1000"]);
    assert_eq!(basis_of("n=4&d=3&basis=gray"), ["0001", "0011", "0110", "1100"]);
    assert_eq!(basis_of("n=4&d=3&basis=complementary"), ["0001", "0011", "0111", "1111"]);
    for (name, d) in ["lex", "gray", "complementary"].into_iter().flat_map(|name| (2..7).map(move |d| (name, d))) {
        let named = format!("n=40&d={d}&basis={name}");
        assert_eq!(columns(&named), columns(&format!("d={d}&basis={}", basis_of(&named).join(","))), "{named}");
    }
}

#[test]
fn the_cells_of_table_ii_where_the_bases_differ() {
    let cells = [(17, 6, [8, 8, 7]), (23, 6, [12, 13, 13]), (24, 10, [6, 7, 6]), (31, 10, [12, 12, 11])];
    for (n, d, expected) in cells {
        let found = ["lex", "gray", "complementary"].map(|name| construct(&format!("n={n}&d={d}&basis={name}")).k);
        assert_eq!(found, expected.map(Some), "({n}, {d})");
    }
}

/// A link holds only the seed, so none of these values may ever change.
#[test]
fn seeds_are_pinned() {
    let mut published = SplitMix::new(1_234_567);
    assert_eq!([published.draw(), published.draw()], [6_457_827_717_110_365_317, 3_203_168_211_198_807_973]);
    assert_eq!(basis_of("n=6&d=3&basis=triangular:1").join(","), "000001,000011,000100,001101,011110,110011");
    assert_eq!(
        basis_of("n=40&d=3&basis=triangular:18446744073709551615")[39],
        "1101100111010111100000111111100110110110"
    );
    assert_eq!(basis_of("n=6&d=3&basis=random:1").join(","), "000001,100111,011110,001011,100101,110101");
    assert_eq!(basis_of("n=40&d=3&basis=random:7")[39], "1101011010110000010101110110100000101111");
    let shuffled: Vec<String> = (0..8).map(|step| explain("n=3&d=2&order=shuffle:1", step).vector).collect();
    assert_eq!(shuffled.join(","), "100,011,010,111,101,110,000,001");
    let Details::Z4(quaternary) = details("mode=z4&n=4&d=2&basis=random:1") else { panic!("not over Z4") };
    assert_eq!(quaternary.basis.join(","), "3001,1213,1132,0023");
}

#[test]
fn a_sample_counts_the_dimensions_of_its_seeds() {
    for family in ["triangular", "random"] {
        let sample = call(&format!("n=12&d=5&family={family}&tries=40"), Engine::sample);
        let expected = (1..=40).map(|seed| construct(&format!("n=12&d=5&basis={family}:{seed}")).k.unwrap());
        let counted: Vec<usize> = sample.bars.iter().flat_map(|bar| vec![bar.k; bar.count]).collect();
        assert_eq!(counted, sorted(expected));
        assert!(sample.bars.iter().all(|bar| construct(&bar.link).k == Some(bar.k)));
    }
}

#[test]
fn a_restored_engine_answers_as_the_first_did() {
    let (link, budget) = ("redundancy=9&d=5&basis=gray&step=12345", Budget::default());
    let (mut first, mut second) = (Engine::default(), Engine::default());
    let expected = first.explain(link, budget).unwrap();
    let (problem, columns) = first.memo().unwrap();
    second.restore(&problem, columns).unwrap();
    assert_eq!(format!("{:?}", second.explain(link, budget.with_memory(0)).unwrap()), format!("{expected:?}"));
}
