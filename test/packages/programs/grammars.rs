use tree_sitter::Language;
use tree_sitter_literals::*;

/// Returns the grammar of that name, and its queries.
pub fn grammar(name: &str) -> (Language, [&'static str; 4]) {
    match name {
        "cortex" => (
            LANGUAGE_CORTEX.into(),
            [
                CORTEX_HIGHLIGHTS_QUERY,
                CORTEX_INJECTIONS_QUERY,
                CORTEX_LOCALS_QUERY,
                CORTEX_TAGS_QUERY,
            ],
        ),
        "enso" => (
            LANGUAGE_ENSO.into(),
            [
                ENSO_HIGHLIGHTS_QUERY,
                ENSO_INJECTIONS_QUERY,
                ENSO_LOCALS_QUERY,
                ENSO_TAGS_QUERY,
            ],
        ),
        "enso_2020" => (
            LANGUAGE_ENSO_2020.into(),
            [
                ENSO_2020_HIGHLIGHTS_QUERY,
                ENSO_2020_INJECTIONS_QUERY,
                ENSO_2020_LOCALS_QUERY,
                ENSO_2020_TAGS_QUERY,
            ],
        ),
        "fol" => (
            LANGUAGE_FOL.into(),
            [
                FOL_HIGHLIGHTS_QUERY,
                FOL_INJECTIONS_QUERY,
                FOL_LOCALS_QUERY,
                FOL_TAGS_QUERY,
            ],
        ),
        "blackboard" => (
            LANGUAGE_BLACKBOARD.into(),
            [
                BLACKBOARD_HIGHLIGHTS_QUERY,
                BLACKBOARD_INJECTIONS_QUERY,
                BLACKBOARD_LOCALS_QUERY,
                BLACKBOARD_TAGS_QUERY,
            ],
        ),
        "bqn" => (
            LANGUAGE_BQN.into(),
            [
                BQN_HIGHLIGHTS_QUERY,
                BQN_INJECTIONS_QUERY,
                BQN_LOCALS_QUERY,
                BQN_TAGS_QUERY,
            ],
        ),
        _ => panic!("no grammar is called {name}"),
    }
}
