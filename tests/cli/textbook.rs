use grammar_ide::Transformation;

use crate::support::command::{cfgls, output};
use crate::support::oracle::Grammar;

#[test]
fn worked_examples_get_the_textbooks_answers() {
    let cases: Vec<_> = include_str!("../fixtures/textbook.txt").split("\n== ").skip(1).collect();
    assert_eq!(cases.len(), 30);
    for case in cases {
        let mut parts = case.split("\n-- ").map(|part| part.split_once('\n').unwrap_or((part, "")));
        let (name, text) = parts.next().unwrap();
        let language = Grammar::read(text).sentences(5);
        for form in Transformation::all().map(Transformation::name) {
            let run = cfgls(&["transform", form, "-"], text);
            if run.code == 1 && language.is_empty() {
                continue;
            }
            let result = Grammar::read(&run.out);
            assert!(
                result.has_form(form) && result.sentences(5) == language,
                "{form} of {name}:\n{}",
                run.out
            );
        }
        for (command, expected) in parts {
            let (command, most) = command
                .split_once(" at most ")
                .map_or((command, None), |(form, most)| (form, most.parse().ok()));
            let result = Grammar::read(&output(
                &["transform"].into_iter().chain(command.split(' ')).collect::<Vec<_>>(),
                text,
            ));
            match most {
                Some(most) => assert!(result.productions.len() <= most, "{command} of {name}"),
                None => assert_eq!(result, Grammar::read(expected), "{command} of {name}"),
            }
        }
    }
}
