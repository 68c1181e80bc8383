;; Run by tests/editors/run: applies a code action through Eglot. -*- lexical-binding: t -*-
(require 'cfgls)
(require 'seq)

(find-file (getenv "GRAMMAR"))
(cl-assert (eq major-mode 'cfgls-mode))
(apply #'eglot (eglot--guess-contact))
(let* ((server (eglot-current-server))
       (start '(:line 1 :character 0))
       (actions (jsonrpc-request server :textDocument/codeAction
                                 (list :textDocument (eglot--TextDocumentIdentifier)
                                       :range (list :start start :end start)
                                       :context '(:diagnostics []))))
       (action (seq-find (lambda (it) (string-prefix-p "Remove the useless symbol" (plist-get it :title))) actions))
       (resolved (if (plist-get action :edit) action (jsonrpc-request server :codeAction/resolve action))))
  (cl-loop for change across (plist-get (plist-get resolved :edit) :documentChanges)
           do (eglot--apply-text-edits (plist-get change :edits)))
  (cl-loop for (_ edits) on (plist-get (plist-get resolved :edit) :changes) by #'cddr
           do (eglot--apply-text-edits edits)))
(cl-assert (equal (buffer-string) "S → a  # 😀\n") t)
(message "Emacs: ok")
