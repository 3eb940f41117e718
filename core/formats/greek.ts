const NAMES =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega ' +
  'Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega ell';

/** Letters by their names in Latin letters. */
export const GREEK: ReadonlyMap<string, string> = new Map(
  NAMES.split(' ').map((name, i) => [name, 'αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩℓ'[i]]),
);

/** Letters by their TeX commands. A letter's two shapes may name two things, so they stay apart. */
export const TEX_LETTERS: ReadonlyMap<string, string> = new Map([
  ...GREEK,
  ...'epsilon varepsilon phi varphi vartheta varpi varkappa varrho varsigma imath'
    .split(' ')
    .map((name, i): [string, string] => [name, 'ϵεϕφϑϖϰϱςi'[i]]),
]);
