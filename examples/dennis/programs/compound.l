% Appending makes a new value, and leaves the old one as it was (section 7).
let old = construct {'name': 'Jack', 1: 10} in
let new = append 1: old[1] + 1 to append '1': nil to old in
construct {'old': old, 'new': new, 'has': new has '1' and not (old has '1'), 'elem': elem old}
