# Recognises a file of tokens with Marpa::R2. Its arguments are the output of `cfgls info --format json`, and that file.
use strict;
use warnings;
use JSON::PP;
use Marpa::R2;

sub text_of { local $/; open my $file, "<", shift or die $!; return <$file> }

my $info = decode_json(text_of($ARGV[0]));
my %tokens;
my $name = sub { $_[0]{nonterminal} // ($tokens{ $_[0]{terminal} } //= "T" . keys %tokens) };
my @rules = map { [ $_->{head}, [ map { $name->($_) } @{ $_->{body} } ] ] } @{ $info->{productions} };
my $grammar = Marpa::R2::Grammar->new({ start => $info->{start}, rules => \@rules });
$grammar->precompute;
my $recognizer = Marpa::R2::Recognizer->new({ grammar => $grammar });
defined $recognizer->read($tokens{$_}) or exit 2 for split " ", text_of($ARGV[1]);
