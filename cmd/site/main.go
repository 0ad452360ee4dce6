// Command site builds the static site and can serve it on loopback.
// It runs from the root of the repository.
package main

import (
	"flag"
	"fmt"
	"net"
	"net/http"
	"os"
	"time"
)

func main() {
	base := flag.String("base", "/", "`path` at which the site will be served")
	out := flag.String("out", "dist/site", "`directory` to write, replacing an earlier site")
	wasm := flag.String("wasm", appPackage, "Go `package` to compile, or a ready .wasm file")
	worker := flag.String("worker", workerPackage, "Go `package` to compile for the Web Worker, or a ready .wasm file")
	port := flag.Int("serve", -1, "serve the site on this loopback `port` (0 picks a free one)")
	flag.Parse()
	if err := run(*base, *out, *wasm, *worker, *port); err != nil {
		fmt.Fprintln(os.Stderr, "site:", err)
		os.Exit(1)
	}
}

func run(base, out, wasmSource, workerSource string, port int) error {
	base, err := cleanBase(base)
	if err != nil {
		return err
	}
	program, err := loadProgram(wasmSource, workerSource)
	if err != nil {
		return err
	}
	notices, err := licences(".")
	if err != nil {
		return err
	}
	site, err := assemble(os.DirFS("web"), program, notices, base)
	if err != nil {
		return err
	}
	if err := site.write(out); err != nil {
		return err
	}
	fmt.Printf("Wrote %s, to be served at %s\n", out, base)
	if port < 0 {
		return nil
	}
	return serve(out, base, port)
}

func serve(dir, base string, port int) error {
	listener, err := net.Listen("tcp", fmt.Sprintf("127.0.0.1:%d", port))
	if err != nil {
		return fmt.Errorf("%w (choose another port: make run PORT=8001)", err)
	}
	fmt.Printf("Pryvid is at http://%s%s (Ctrl+C stops it)\n", listener.Addr(), base)
	server := http.Server{Handler: handler(dir, base), ReadHeaderTimeout: 10 * time.Second}
	return server.Serve(listener)
}

func handler(dir, base string) http.Handler {
	static := http.StripPrefix(base[:len(base)-1], http.FileServer(http.Dir(dir)))
	mux := http.NewServeMux()
	mux.HandleFunc(base, func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Cache-Control", "no-cache")
		static.ServeHTTP(w, r)
	})
	return mux
}
