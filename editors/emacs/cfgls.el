;;; cfgls.el --- Context-free grammars through cfgls and Eglot -*- lexical-binding: t -*-

;; Put this file on `load-path' and add (require 'cfgls) to your init file.

(require 'eglot)

(define-derived-mode cfgls-mode prog-mode "CFG"
  "Major mode for context-free grammars."
  (setq-local comment-start "# ")
  (modify-syntax-entry ?# "<")
  (modify-syntax-entry ?\n ">"))

(defun cfgls--grammar-p ()
  "Whether this is a .cfg or .pcfg file with a rule in it.  Others keep `conf-mode'."
  (and (string-match-p "\\.p?cfg\\'" (or buffer-file-name ""))
       (re-search-forward "^[^#=\n]*\\(->\\|→\\|::=\\)" nil t)))

(add-to-list 'magic-mode-alist '(cfgls--grammar-p . cfgls-mode))
(add-to-list 'auto-mode-alist '("\\.\\(pcfg\\|[eg]?bnf\\)\\'" . cfgls-mode))
(add-to-list 'eglot-server-programs '(cfgls-mode "cfgls" "--stdio" :initializationOptions (:codeActions "fitting")))
(add-hook 'cfgls-mode-hook #'eglot-ensure)

;; Emacs opens Yacc files in `c-mode'.  With the package `bison-mode', M-x eglot starts cfgls on them.
(add-to-list 'eglot-server-programs '(bison-mode "cfgls" "--stdio" :initializationOptions (:codeActions "fitting")))

(provide 'cfgls)
;;; cfgls.el ends here
