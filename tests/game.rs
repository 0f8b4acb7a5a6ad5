//! The game G(B, d): Grundy numbers are g-values, and the engine never loses a won position.

mod common;

use common::binary::*;
use common::{call, seeded, sorted};
use greedy_codes::report::Game;
use greedy_codes::{Budget, Engine, RefusalKind};
use proptest::prelude::*;

/// The earlier vectors at distance below d.
fn moves(order: &[u32], d: usize, coins: u32) -> Vec<u32> {
    order.iter().copied().take_while(|&other| other != coins).filter(|other| weight(other ^ coins) < d).collect()
}

fn position(rows: &[u32], d: usize, coins: u32, flip: u32) -> Game {
    let n = rows.len();
    call(&format!("{}&coins={}&flip={}", link(rows, d), spell(coins, n), spell(flip, n)), Engine::game)
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn values_are_grundy_numbers_and_moves_are_legal((rows, d) in with_distance(any_basis(8)), coins: u32, flip: u32) {
        let (order, mut grundy) = (b_order(&rows), vec![0; 1 << rows.len()]);
        for &coins in &order {
            grundy[coins as usize] = least_absent(moves(&order, d, coins).iter().map(|&next| grundy[next as usize]));
        }
        let [coins, flip] = [coins, flip & flip >> 8].map(|bits| bits % (1 << rows.len()));
        let (game, legal) = (position(&rows, d, coins, flip), moves(&order, d, coins));
        prop_assert_eq!((game.value, game.move_count), (grundy[coins as usize].to_string(), legal.len()));
        for listed in &game.moves {
            prop_assert!(legal.contains(&read(&listed.coins)));
            prop_assert_eq!(&listed.value, &grundy[read(&listed.coins) as usize].to_string());
        }
        if legal.len() <= 60 {
            prop_assert_eq!(sorted(game.moves.iter().map(|listed| read(&listed.coins))), sorted(legal.clone()));
        }
        prop_assert_eq!(
            game.flipped.map(|made| read(&made.coins)),
            Some(coins ^ flip).filter(|next| legal.contains(next))
        );
        let turns = legal.iter().map(|next| next ^ coins).filter(|turned| turned & flip == flip);
        prop_assert_eq!(read(&game.turnable), turns.fold(0, |all, turned| all | turned));
    }

    #[test]
    fn the_engine_wins_against_every_defence(rows in any_basis(7), d in 2..6usize) {
        let (order, code) = (b_order(&rows), greedy_code(&b_order(&rows), d));
        let mut open: Vec<u32> = order.iter().copied().filter(|coins| !code.contains(coins)).collect();
        let mut seen = open.clone();
        prop_assert!(open.contains(&read(&call(&link(&rows, d), Engine::game).coins)));
        while let Some(coins) = open.pop() {
            let reply = read(&position(&rows, d, coins, 0).best.expect("the engine is left without a move").coins);
            prop_assert!(moves(&order, d, coins).contains(&reply));
            for next in moves(&order, d, reply) {
                if !seen.contains(&next) {
                    seen.push(next);
                    open.push(next);
                }
            }
        }
    }
}

#[test]
fn mock_turtles_has_the_odious_numbers() {
    let value = |coin: u32| call(&format!("n=8&d=4&coins={}", spell(1 << coin, 8)), Engine::game).value;
    assert_eq!((0..8).map(value).collect::<Vec<_>>(), ["1", "2", "4", "7", "8", "11", "13", "14"]);
}

#[test]
fn a_game_that_cannot_be_played_is_refused() {
    let refusal = |link| Engine::default().game(link, Budget::default()).unwrap_err();
    assert_eq!(refusal("n=33&d=3").kind, RefusalKind::Limit);
    assert_eq!(refusal("n=4&d=3&order=shuffle:1").key, "panel");
    assert_eq!(refusal("n=4&d=3&coins=101").key, "coins");
}
