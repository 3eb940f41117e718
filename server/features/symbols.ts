/** What TeX's names stand for, where the language can read it. */
export const TEX_SYMBOLS: readonly (readonly [name: string, symbol: string])[] = `
  alpha α  beta β  gamma γ  delta δ  epsilon ε  varepsilon ε  zeta ζ  eta η  theta θ  vartheta ϑ  iota ι  kappa κ
  lambda λ  mu μ  nu ν  xi ξ  pi π  rho ρ  sigma σ  tau τ  upsilon υ  phi φ  varphi φ  chi χ  psi ψ  omega ω
  Gamma Γ  Delta Δ  Theta Θ  Lambda Λ  Xi Ξ  Pi Π  Sigma Σ  Upsilon Υ  Phi Φ  Psi Ψ  Omega Ω
  ell ℓ  ne ≠  neq ≠  le ≤  leq ≤  ge ≥  geq ≥  cdot ·`
  .trim()
  .split(/\s{2,}/)
  .map((pair) => pair.split(' ') as [string, string]);
