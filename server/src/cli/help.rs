//! `cfgls --help`, with the commands grouped by purpose. clap lists them all under one heading.

use std::fmt::Write;

use clap::Command;
use clap::error::{ContextKind, ContextValue};
use grammar_ide::Transformation;

const GROUPS: [(&str, &[&str]); 6] = [
    ("Check a grammar", &["check", "info"]),
    ("Rewrite it", &["transform", "fmt", "convert"]),
    ("Explore its language", &["parse", "generate", "compare", "ambiguity"]),
    ("Build a parser", &["table"]),
    ("Draw it", &["graph", "diagram"]),
    ("Other", &["completions", "help"]),
];

const EXAMPLES: &str = "\
Examples:
  cfgls check .                             report problems in every grammar of a folder
  cfgls transform simplify g.cfg            print the simplified grammar
  cfgls transform cnf --steps g.cfg         show the work
  cfgls parse --tree g.cfg 'id + id'        try a sentence
  cfgls table lalr --examples parser.y      explain the conflicts
  cfgls compare answer.cfg homework.cfg     look for a difference

A FILE of `-` is standard input. Exit codes: 0 fine, 1 a finding, 2 could not run.";

pub(super) fn with_grouped_help(program: Command) -> Command {
    let (heading, literal) = (*program.get_styles().get_header(), *program.get_styles().get_literal());
    let mut template = "{about}\n\n{usage-heading} {usage}\n".to_owned();
    for (purpose, names) in GROUPS {
        let _ = writeln!(template, "\n{heading}{purpose}:{heading:#}");
        for name in names {
            let _ = writeln!(template, "  {literal}{name:<12}{literal:#} {}", summary(&program, name));
        }
    }
    let _ = write!(template, "\n{heading}Options:{heading:#}\n{{options}}\n\n{EXAMPLES}");
    program.help_template(template)
}

/// `cfgls cnf` is meant as `cfgls transform cnf`.
pub(super) fn with_tip(mut error: clap::Error) -> clap::Error {
    let given = error.get(ContextKind::InvalidSubcommand).map(ToString::to_string);
    if let Some(name) = given.filter(|name| name.parse::<Transformation>().is_ok()) {
        error.insert(ContextKind::SuggestedSubcommand, ContextValue::String(format!("transform {name}")));
    }
    error
}

fn summary(program: &Command, name: &str) -> String {
    match program.find_subcommand(name).and_then(Command::get_about) {
        Some(about) => about.to_string(),
        // clap adds `help` only once it parses.
        None => "Show the options of a command, with an example".to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use clap::CommandFactory;

    #[test]
    fn each_command_is_in_one_group() {
        let mut program = crate::cli::Arguments::command();
        program.build();
        let commands: Vec<_> = program.get_subcommands().map(|command| command.get_name()).collect();
        assert_eq!(super::GROUPS.map(|(_, names)| names).concat(), commands);
    }
}
