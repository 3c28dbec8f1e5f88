//! Usage: parse GRAMMAR SOURCE

mod grammars;

use tree_sitter::{Parser, Query};

fn main() {
    let arguments: Vec<String> = std::env::args().collect();
    let (language, queries) = grammars::grammar(&arguments[1]);

    let mut parser = Parser::new();
    parser.set_language(&language).unwrap();
    println!("{}", parser.parse(&arguments[2], None).unwrap().root_node().to_sexp());

    for query in queries {
        Query::new(&language, query).unwrap();
        print!("{query}");
    }
}
