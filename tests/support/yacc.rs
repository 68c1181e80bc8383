//! A Yacc file with a little of everything.

pub(crate) const CALCULATOR: &str = r#"%{
#include <stdio.h>  /* %% and %} are safe here */
%}
%union { int number; }
%define api.pure full
%token <number> NUMBER 300 "number"
%token PLUS "+" END 0
%type <number> sum.part spare
%left "+" '-'
%precedence NEGATIVE
%start lines
%%
lines: %empty
     | lines line
line: sum.part[value] '\n'  { printf("%d }\n", $value); }
    | error '\n'            { yyerrok; /* go on */ }
    | 'q' { puts("bye"); } quit
    ;
quit: 'u' 'i' 't' | 'u' 'x' ;
sum.part: "number"
    | sum.part PLUS sum.part        { $$ = $1 + $3; }
    | sum.part '-' term             { $$ = $1 - $<number>term; }
    | '-' sum.part %prec NEGATIVE   { $$ = -$2; }
    ;
term: '(' sum.part ')' { $<number>$ = $[sum.part]; } ;
spare: NUMBER { $$ = '{'; /* unused */ } ;
%%
int main(void) { return yyparse(); } // a : b ;
"#;
