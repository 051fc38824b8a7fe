;;; Writes each file's forms, with the white space of their docstrings evened out.  -*- lexical-binding: t -*-
(dolist (library '(cl cl-lib cl-macs cl-generic derived easy-mmode ert inline)) (require library))

(defun even-out (form)
  "Squeeze each string in FORM that stands where Emacs expects documentation."
  (when (proper-list-p form)
    (let* ((known (and (symbolp (car form)) (function-get (car form) 'doc-string-elt)))
           (place (cond ((integerp known) known) (known (cl-position-if #'stringp form)))))
      (when (and place (stringp (nth place form)))
        (setf (nth place form) (apply #'concat (split-string (nth place form))))))
    (mapc #'even-out form))
  form)

(dolist (name (prog1 command-line-args-left (setq command-line-args-left nil)))
  (ignore-errors
    (let ((forms (with-temp-buffer
                   (insert-file-contents name)
                   (read (concat "(" (buffer-string) "\n)"))))
          (coding-system-for-write 'utf-8-emacs))
      (write-region (prin1-to-string (even-out forms)) nil (concat "out/" name)))))
