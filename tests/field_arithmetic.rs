//! GF(q) is the stated field, and a packed vector behaves as its digits do.

mod common;

use common::qary::*;
use common::seeded;
use greedy_codes::algebra::Field;
use proptest::prelude::*;
use proptest::sample::select;

#[test]
fn the_field_laws_hold_with_the_stated_polynomials() {
    assert_eq!((0..=255).filter(|&q| Field::new(q).is_some()).collect::<Vec<_>>(), FIELD_SIZES);
    for q in FIELD_SIZES {
        let (field, ring) = (Field::new(q).unwrap(), Ring::field(q));
        let (plus, times) = (|x, y| field.plus(x, y), |x, y| field.times(x, y));
        for [x, y, z] in ring.space(3).iter().map(|digits| [digits[0], digits[1], digits[2]]) {
            assert_eq!([plus(x, y), times(x, y)], [ring.plus(x, y), ring.times(x, y)]);
            assert_eq!([plus(x, y), times(x, y)], [plus(y, x), times(y, x)]);
            assert_eq!([plus(plus(x, y), z), times(times(x, y), z)], [plus(x, plus(y, z)), times(x, times(y, z))]);
            assert_eq!(times(x, plus(y, z)), plus(times(x, y), times(x, z)));
            assert_eq!([plus(x, 0), times(x, 1), plus(x, field.negative(x))], [x, x, 0]);
            assert_eq!(times(x, field.inverse(x)), u8::from(x != 0));
        }
    }
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn packed_vectors_work_up_to_their_capacity(q in select(&FIELD_SIZES[..]), numbers: [u64; 2], factor: u8) {
        let (field, ring, factor) = (Field::new(q).unwrap(), Ring::field(q), factor % q);
        let n = field.capacity();
        let [x, y] = numbers.map(|number| digits(number, q, n));
        let packed = field.pack(&x);
        prop_assert_eq!(
            field.unpack(field.add(packed, field.scale(factor, field.pack(&y))), n),
            ring.add(&x, factor, &y)
        );
        prop_assert_eq!(field.add(packed, field.negate(packed)), 0);
        prop_assert_eq!(
            [field.weight(packed), field.length(packed)],
            [weight(&x), spell(&x).trim_start_matches('0').len()]
        );
        prop_assert_eq!([field.to_number(packed), field.from_number(number(&x, q))], [number(&x, q), packed]);
        prop_assert_eq!(field.to_number(field.successor(packed)), number(&x, q) + 1);
        prop_assert_eq!(packed.cmp(&field.pack(&y)), number(&x, q).cmp(&number(&y, q)));
    }
}
