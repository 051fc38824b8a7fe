//! `dump!(a.rs b.rs)` writes the tokens that the compiler finds in each file, without doc comments.
use proc_macro::{TokenStream, TokenTree};

fn flatten(stream: TokenStream, out: &mut Vec<String>) {
    for tree in stream {
        match tree {
            TokenTree::Group(group) if group.stream().to_string().starts_with("doc =") => {
                while matches!(out.last().map(String::as_str), Some("#" | "!")) {
                    out.pop();
                }
            }
            TokenTree::Group(group) => {
                out.push(format!("{:?}", group.delimiter()));
                flatten(group.stream(), out);
                out.push("end".into());
            }
            other => out.push(other.to_string()),
        }
    }
}

#[proc_macro]
pub fn dump(names: TokenStream) -> TokenStream {
    for stem in names.into_iter().step_by(3) {
        let source = std::fs::read_to_string(format!("{stem}.rs")).unwrap();
        if let Ok(Ok(stream)) = std::panic::catch_unwind(|| source.parse()) {
            let mut out = Vec::new();
            flatten(stream, &mut out);
            std::fs::write(format!("out/{stem}.rs"), out.join("\n")).unwrap();
        }
    }
    TokenStream::new()
}
