//! The server. It reads cargo-leptos's settings, such as `LEPTOS_SITE_ADDR`, from the environment.

use std::error::Error;

use axum::Router;
use axum::middleware::from_fn;
use axum::routing::get;
use leptos::prelude::*;
use leptos_axum::{LeptosRoutes, file_and_error_handler, generate_route_list};
use notes_server::{App, Census};
use slice_store::pin_to_thread;

const STYLE: &str = "
    :root { color-scheme: light dark; font: 1rem/1.5 system-ui }
    body { max-width: 32rem; margin: 2rem auto; padding: 0 1rem }
    form, label, li { display: flex; gap: 0.5rem; align-items: center; justify-content: space-between }
    label, li span { flex: 1; min-width: 0; overflow-wrap: anywhere }
    input { width: 55% }
    form button { width: 4.5rem }
    ul { display: grid; gap: 0.5rem; padding: 0 }
    footer { margin-top: 1rem }
    [role=alert] { color: light-dark(firebrick, lightcoral) }
";

fn shell(options: LeptosOptions) -> impl IntoView {
    view! {
        <!DOCTYPE html>
        <html lang="en">
            <head>
                <meta charset="utf-8" />
                <meta name="viewport" content="width=device-width" />
                <title>"Notes"</title>
                <link rel="icon" href="data:," />
                <style>{STYLE}</style>
                <HydrationScripts options />
            </head>
            <body>
                <App />
            </body>
        </html>
    }
}

#[tokio::main]
async fn main() -> Result<(), Box<dyn Error>> {
    let options = get_configuration(None)?.leptos_options;
    let listener = tokio::net::TcpListener::bind(options.site_addr).await?;
    let for_shell = options.clone();
    let app = Router::new()
        .leptos_routes(&options, generate_route_list(App), move || shell(for_shell.clone()))
        .route("/stores", get(async || Census::count().to_string()))
        .fallback(file_and_error_handler(shell))
        .layer(from_fn(pin_to_thread))
        .with_state(options);
    println!("Serving http://{}", listener.local_addr()?);
    Ok(axum::serve(listener, app).await?)
}
