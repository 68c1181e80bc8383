//! The command line, one command a file.

mod ambiguity;
mod check;
mod compare;
mod convert;
mod diagram;
mod diff;
mod fmt;
mod generate;
mod graph;
mod help;
mod info;
mod input;
mod marks;
mod output;
mod parse;
mod pipe;
mod progress;
mod report;
mod table;
mod transform;

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;
use std::time::Instant;

use clap::{CommandFactory, FromArgMatches, Parser, Subcommand};
use grammar_ide::Refusal;

/// Check, explain and transform context-free grammars. With no command, runs the language server.
#[derive(Parser)]
#[command(name = "cfgls", version, args_conflicts_with_subcommands = true)]
struct Arguments {
    /// Run the language server on standard input and output (the default)
    #[arg(long)]
    stdio: bool,
    /// Some editors pass this. The server watches the process that `initialize` names.
    #[arg(long = "clientProcessId", hide = true)]
    client_process_id: Option<u32>,
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(Subcommand)]
enum Command {
    Check(check::Check),
    Info(info::Info),
    Transform(transform::Transform),
    Fmt(fmt::Fmt),
    Convert(convert::Convert),
    Parse(parse::Parse),
    Generate(generate::Generate),
    Compare(compare::Compare),
    Ambiguity(ambiguity::Ambiguity),
    Table(table::Table),
    Graph(graph::Graph),
    Diagram(diagram::Diagram),
    /// Print completions for a shell
    #[command(
        after_help = "Example:\n  cfgls completions bash > ~/.local/share/bash-completion/completions/cfgls"
    )]
    Completions {
        shell: clap_complete::Shell,
    },
}

impl Command {
    fn may_never_end(&self) -> bool {
        match self {
            Command::Generate(_) => true,
            Command::Parse(parse) => parse.reads_standard_input(),
            _ => false,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Status {
    Fine = 0,
    Finding = 1,
    CouldNotRun = 2,
}

impl Status {
    fn finding_if(holds: bool) -> Self {
        if holds { Status::Finding } else { Status::Fine }
    }
}

/// Ends a command early.
#[derive(Debug)]
enum Failure {
    /// The text is ready for standard error.
    Said(Status, String),
    Output(io::Error),
}

impl Failure {
    fn new(status: Status, message: impl std::fmt::Display) -> Self {
        Failure::Said(status, report::error_line(&message.to_string()))
    }

    fn refused(what: &str, refusal: Refusal) -> Self {
        Failure::new(Status::Finding, format!("cannot {what}: {refusal}"))
    }

    fn print(self) -> Status {
        match self {
            Failure::Said(status, text) => {
                let _ = write!(anstream::stderr(), "{text}");
                status
            }
            // The reader has all that it wants, as with `| head`.
            Failure::Output(error) if error.kind() == io::ErrorKind::BrokenPipe => Status::Fine,
            Failure::Output(error) => {
                Failure::new(Status::CouldNotRun, format!("cannot write the output: {error}")).print()
            }
        }
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Failure::Output(error)
    }
}

type Outcome = Result<Status, Failure>;

/// For a command that has no other formats.
#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    Text,
    Json,
}

pub(crate) fn run() -> ExitCode {
    let matches = help::with_grouped_help(Arguments::command()).try_get_matches();
    let matches = matches.unwrap_or_else(|error| help::with_tip(error).exit());
    let arguments = Arguments::from_arg_matches(&matches).unwrap_or_else(|error| error.exit());
    let Some(command) = arguments.command else { return crate::lsp::serve() };
    let goes_on_unread = !command.may_never_end();
    let mut out = BufWriter::with_capacity(1 << 16, pipe::Pipe::new(io::stdout().lock(), goes_on_unread));
    let started = Instant::now();
    let outcome = dispatch(command, &mut out);
    tracing::debug!("the command took {:.1?}", started.elapsed());
    let flushed = match out.flush() {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        flushed => flushed,
    };
    let status = outcome.and_then(|status| Ok(flushed.map(|()| status)?)).unwrap_or_else(Failure::print);
    ExitCode::from(status as u8)
}

fn dispatch(command: Command, out: &mut impl Write) -> Outcome {
    match command {
        Command::Check(check) => check.run(out),
        Command::Info(info) => info.run(out),
        Command::Transform(transform) => transform.run(out),
        Command::Fmt(fmt) => fmt.run(out),
        Command::Convert(convert) => convert.run(out),
        Command::Parse(parse) => parse.run(out),
        Command::Generate(generate) => generate.run(out),
        Command::Compare(compare) => compare.run(out),
        Command::Ambiguity(ambiguity) => ambiguity.run(out),
        Command::Table(table) => table.run(out),
        Command::Graph(graph) => graph.run(out),
        Command::Diagram(diagram) => diagram.run(out),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "cfgls", &mut script);
            out.write_all(&script)?;
            Ok(Status::Fine)
        }
    }
}
