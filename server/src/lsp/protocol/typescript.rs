//! Writes `protocol.ts`. After a change to a request, run `UPDATE_EXPECT=1 cargo test --bin cfgls`.

use std::collections::BTreeMap;

use ts_rs::{TS, TypeVisitor};

use super::params::*;
use super::replies::*;

const TOP: &str = "\
// Generated from server/src/lsp/protocol by `UPDATE_EXPECT=1 cargo test --bin cfgls`.

export type Position = { line: number, character: number };
";
const BOTTOM: &str = "\
/** Sends one of these requests about a document that is already chosen. */
export type Ask = <Method extends keyof Requests>(method: Method, params: Requests[Method][0]) => Promise<Requests[Method][1] | null>;
";

#[derive(Default)]
struct Protocol {
    declarations: BTreeMap<String, String>,
    requests: String,
}

impl TypeVisitor for Protocol {
    fn visit<T: TS + 'static + ?Sized>(&mut self) {
        let is_declared = T::output_path().is_some();
        if is_declared && !self.declarations.contains_key(&T::ident()) {
            self.declarations
                .insert(T::ident(), format!("{}export {}\n", T::docs().unwrap_or_default(), T::decl()));
            T::visit_dependencies(self);
        }
    }
}

impl Protocol {
    fn type_of<T: TS + 'static>(&mut self) -> String {
        self.visit::<T>();
        T::name()
    }

    fn add<Reply: TS + 'static>(&mut self, method: &str, params: &str) {
        let reply = self.type_of::<Reply>();
        self.requests += &format!("  \"cfgls/{method}\": [{params}, {reply}];\n");
    }

    fn request<Params: TS + 'static, Reply: TS + 'static>(&mut self, method: &str) {
        let params = self.type_of::<Params>();
        self.add::<Reply>(method, &params);
    }

    fn table_request<Params: TS + 'static, Reply: TS + 'static>(&mut self, method: &str) {
        let params = self.type_of::<Params>();
        self.add::<Reply>(method, &format!("{{ method: string }} & {params}"));
    }
}

#[test]
fn the_extension_has_the_types_of_the_server() {
    let mut protocol = Protocol::default();
    protocol.add::<Reading>("reading", "object");
    protocol.request::<TransformParams, Transformed>("transform");
    protocol.request::<FormParams, Form>("form");
    protocol.request::<ParseParams, Parsed>("parse");
    protocol.request::<GenerateParams, Vec<String>>("generate");
    protocol.request::<CompareParams, Verdict>("compare");
    protocol.request::<GenerateParams, Listing>("sentences");
    protocol.request::<JudgeParams, Judgement>("judge");
    protocol.add::<Exercise>("exercise", "object");
    protocol.add::<String>("whyUnread", "object");
    protocol.request::<ExportParams, String>("export");
    protocol.request::<AmbiguityParams, Verdict>("ambiguity");
    protocol.request::<GraphParams, Graph>("graph");
    protocol.request::<DiagramParams, Diagram>("diagram");
    protocol.add::<Classes>("classes", "object");
    protocol.add::<Sets>("sets", "object");
    protocol.table_request::<RowParams, TablePage>("table");
    protocol.table_request::<ConflictParams, Conflict>("conflict");
    protocol.table_request::<RowParams, Automaton>("automaton");
    protocol.table_request::<TraceParams, Trace>("trace");

    let types = protocol.declarations.into_values().collect::<Vec<_>>().join("\n");
    let requests = format!(
        "/** The parameters and the reply of each. The reply is null for a document that holds no grammar. */\n\
         export interface Requests {{\n{}}}\n",
        protocol.requests
    );
    let text = [TOP, &types, &requests, BOTTOM].join("\n").replace(" \n", "\n");
    expect_test::expect_file!["../../../../editors/vscode/src/protocol.ts"].assert_eq(&text);
}
