/** One thing to do, to set a stack up. Its code stands in the stack's page of the manual. */
export interface Step {
  /** What to do, as a sentence. */
  say: string
  /** Where the code goes in the stack's own scaffold. A command has no file. */
  file?: string
  code: string
  /** Something that the project's code or config has once this is done. */
  sign?: RegExp
}

export type StackName =
  | 'next'
  | 'next-pages'
  | 'nuxt'
  | 'sveltekit'
  | 'astro'
  | 'react-router'
  | 'react-native'
  | 'react'
  | 'vue'
  | 'svelte'
  | 'vite'
  | 'nest'
  | 'express'
  | 'fastify'
  | 'koa'
  | 'hono'
  | 'bundler'

/** A framework, and how t18n is set up in it. */
export interface Stack {
  name: StackName
  title: string
  /** Its first page, below `docs/`. */
  page: string
  /** A project has it if it depends on one package of each list. */
  needs: string[][]
  steps: Step[]
  /** What its code runs in, and so what `init` sets up. With `vite`, it imports `virtual:t18n`. */
  kind: 'vite' | 'app' | 'server'
}
