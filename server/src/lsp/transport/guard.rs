//! Turning any body into a message that the service can take, or into an error reply.

use serde_json::Value;
use tower_lsp::jsonrpc::{Error, Id, Request, Response};

pub(super) enum Message {
    Request(Request),
    Response(Response),
    /// The reply to send instead.
    Invalid(Response),
}

pub(super) fn admit(body: Vec<u8>) -> Message {
    let parsed = serde_json::from_slice(&body)
        .or_else(|_| serde_json::from_str(&without_lone_surrogates(&String::from_utf8_lossy(&body))));
    drop(body);
    let mut fields = match parsed {
        Ok(Value::Object(fields)) => fields,
        Ok(_) => return Message::Invalid(Response::from_error(Id::Null, Error::invalid_request())),
        Err(_) => return Message::Invalid(Response::from_error(Id::Null, Error::parse_error())),
    };
    let id = fields.remove("id").map(|id| serde_json::from_value(id).unwrap_or(Id::Null));
    match (fields.remove("method"), id) {
        (Some(Value::String(method)), id) => {
            let mut builder = Request::build(method.clone());
            if let Some(mut params) = fields.remove("params")
                && !params.is_null()
                && method != "shutdown"
            {
                mend_params(&method, &mut params);
                builder = builder.params(params);
            }
            if let Some(id) = id {
                builder = builder.id(id);
            }
            Message::Request(builder.finish())
        }
        (None, Some(id)) if fields.contains_key("error") => {
            Message::Response(Response::from_error(id, Error::internal_error()))
        }
        (None, Some(id)) if fields.contains_key("result") => {
            Message::Response(Response::from_ok(id, fields.remove("result").unwrap_or_default()))
        }
        (_, id) => Message::Invalid(Response::from_error(id.unwrap_or(Id::Null), Error::invalid_request())),
    }
}

fn mend_params(method: &str, params: &mut Value) {
    clamp_positions(params);
    // lsp-types 0.94 looks for this capability under the wrong name.
    if method == "initialize"
        && let Some(Value::Object(workspace)) = params.pointer_mut("/capabilities/workspace")
        && let Some(value) = workspace.get("diagnostics").cloned()
    {
        workspace.insert("diagnostic".to_owned(), value);
    }
}

/// A change with a negative or huge position would be dropped, and the texts would drift apart.
/// serde_json limits the depth.
fn clamp_positions(value: &mut Value) {
    match value {
        Value::Array(items) => {
            for item in items {
                clamp_positions(item);
            }
        }
        Value::Object(fields) => {
            for (key, field) in fields {
                match field.as_f64() {
                    Some(number) if matches!(key.as_str(), "line" | "character" | "rangeLength") => {
                        *field = Value::from(number as u32)
                    }
                    _ => clamp_positions(field),
                }
            }
        }
        _ => {}
    }
}

/// Replaces each lone surrogate by U+FFFD, which is also one UTF-16 unit, so later positions stay right.
fn without_lone_surrogates(json: &str) -> String {
    let unit = |text: &str| u16::from_str_radix(text.strip_prefix("\\u")?.get(..4)?, 16).ok();
    let mut mended = String::with_capacity(json.len());
    let mut rest = json;
    while let Some(at) = rest.find('\\') {
        mended.push_str(&rest[..at]);
        rest = &rest[at..];
        let (length, is_lone) = match unit(rest) {
            Some(0xd800..0xdc00) if matches!(unit(&rest[6..]), Some(0xdc00..0xe000)) => (12, false),
            Some(0xd800..0xe000) => (6, true),
            _ => (1 + usize::from(rest[1..].starts_with('\\')), false),
        };
        mended.push_str(if is_lone { "\\ufffd" } else { &rest[..length] });
        rest = &rest[length..];
    }
    mended + rest
}
