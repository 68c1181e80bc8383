/* Which `if` does an `else` belong to? The Parser tab shows both trees. */
%token IF THEN ELSE NAME
%%
statement: IF NAME THEN statement
         | IF NAME THEN statement ELSE statement
         | NAME ';'
         ;
